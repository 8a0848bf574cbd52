//! Which clients will work. Those with the same verdict, on the same grounds, share a line.

use std::io;

use super::style::{BOLD, WIDTH, clipped, list};
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::clients::Verdict;
use crate::report::formats::clients::{HEADING, named, why, worth_showing};

pub fn section(report: &Report, causes: &[Cause]) -> io::Result<String> {
    let mut groups: Vec<((Verdict, String), Vec<&str>)> = Vec::new();
    for prospect in worth_showing(report)? {
        let grounds = match prospect.verdict {
            Verdict::Breaks => format!(" ({})", why(&prospect, causes)),
            _ => named(&prospect.causes(causes))
                .map_or(String::new(), |causes| format!(" (cut short by {causes})")),
        };
        let (key, title) = ((prospect.verdict, grounds), &*prospect.client.title);
        match groups.iter_mut().find(|(own, _)| *own == key) {
            Some((_, titles)) => titles.push(title),
            None => groups.push((key, vec![title])),
        }
    }
    groups.sort_by_key(|((verdict, _), _)| *verdict);
    let rows = groups.into_iter().map(|((verdict, grounds), titles)| {
        let row = format!("{:7}  {}{grounds}", verdict.name(), titles.join(", "));
        clipped(&row, WIDTH - 2)
    });
    let heading = format!("{HEADING}, as far as their known needs tell");
    Ok(list(BOLD, &heading, rows, usize::MAX))
}

//! An import into a folder that has files costs nobody one of them.

use super::{imported, session, upload};
use crate::support::Folder;

const IMPORT: &str = "import a.json --out out";
const OLD_LINE: &str =
    "# Made by `blobspec import`. Importing the recording again replaces this file.\n";

fn recording(text: &str) -> String {
    session(&[upload("/box/a", text)])
}

fn names(folder: &Folder) -> String {
    let entries = folder.path("out").read_dir().unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names.join(" ")
}

fn as_of_0_2_0(case: &str) -> String {
    OLD_LINE.to_owned() + case.split_once('\n').unwrap().1
}

#[test]
fn recordings_of_one_name_keep_a_file_each() {
    let mut folder = Folder::new();
    for (name, text) in [
        ("login", recording("first")),
        ("upload", recording("second")),
        ("empty", session(&[])),
    ] {
        std::fs::create_dir(folder.path(name)).unwrap();
        folder = folder.with(&format!("{name}/a.json"), text);
    }
    for name in ["login", "upload", "empty", "upload", "./login", "empty"] {
        let ended = folder.blobspec(&format!("import {name}/a.json --out out --force"));
        ended.exits(i32::from(name == "empty"), "Imported");
    }
    assert_eq!(names(&folder), "a-2.yaml a.yaml left-out.txt");
    assert!(folder.read("out/a.yaml").contains("first"));

    // The whole project moves, one case goes, and the other's recording changes.
    let moved = Folder::new();
    for name in ["upload", "out"] {
        std::fs::rename(folder.path(name), moved.path(name)).unwrap();
    }
    std::fs::remove_file(moved.path("out/a.yaml")).unwrap();
    let moved = moved.with("upload/a.json", recording("third"));
    moved.blobspec("import . --out out").exits(0, "1 of 1");
    assert_eq!(names(&moved), "a-2.yaml left-out.txt");
    assert!(moved.read("out/a-2.yaml").contains("third"));
}

#[test]
fn an_edited_case_is_replaced_or_removed_only_by_force() {
    for (later, status, left) in [
        (recording("first"), 0, "a.yaml copy.yaml left-out.txt"),
        (recording("second"), 1, "a.yaml copy.yaml left-out.txt"),
        (session(&[]), 1, "copy.yaml left-out.txt"),
    ] {
        let folder = imported(&[upload("/box/a", "first")]);
        let edited = folder.read("out/a.yaml") + "# mine\n";
        let folder = folder
            .with("out/a.yaml", &edited)
            .with("out/copy.yaml", &edited)
            .with("a.json", later);
        folder.blobspec(IMPORT).exits(status, "--force");
        assert_eq!(folder.read("out/a.yaml"), edited);
        folder.blobspec(&format!("{IMPORT} --force"));
        assert_eq!(names(&folder), left);
        assert_ne!(
            std::fs::read(folder.path("out/a.yaml")).ok(),
            Some(edited.clone().into())
        );
        assert_eq!(folder.read("out/copy.yaml"), edited);
    }
}

#[test]
fn other_line_ends_are_no_edit() {
    let folder = imported(&[upload("/box/a", "first")]);
    let checked_out = folder.read("out/a.yaml").replace('\n', "\r\n");
    let folder = folder
        .with("out/a.yaml", checked_out)
        .with("a.json", recording("second"));
    folder.blobspec(IMPORT).exits(0, "Imported 1 of 1");
    assert!(folder.read("out/a.yaml").contains("second"));
}

#[test]
fn a_case_of_0_2_0_is_taken_over_only_if_it_is_the_same() {
    let case = imported(&[upload("/box/a", "first")]).read("out/a.yaml");
    let old = as_of_0_2_0(&case);
    for (text, flag, files, kept) in [
        (recording("first"), "", "a.yaml", Some(&case)),
        (recording("second"), "", "a-2.yaml a.yaml", Some(&old)),
        (session(&[]), " --force", "a.yaml", Some(&old)),
        (recording("second"), " --force", "a.yaml", None),
    ] {
        let folder = imported(&[upload("/box/a", "first")]);
        let folder = folder.with("out/a.yaml", &old).with("a.json", text);
        for _ in 0..2 {
            folder.blobspec(&format!("{IMPORT}{flag}"));
            assert_eq!(names(&folder), format!("{files} left-out.txt"));
            let now = folder.read("out/a.yaml");
            assert!(
                kept.map_or(now.contains("second"), |kept| *kept == now),
                "{now}"
            );
        }
    }
}

#[test]
fn names_with_no_latin_letter_give_ids_of_their_own() {
    let mut folder = Folder::new();
    for name in ["Вход", "загрузка 2", "上传", "登录", "007"] {
        folder = folder.with(&format!("{name}.json"), recording("text"));
    }
    folder.blobspec("import . --out out").exits(0, "5 of 5");
    assert_eq!(
        names(&folder),
        "007.yaml left-out.txt u4e0au4f20.yaml u767bu5f55.yaml vhod.yaml zagruzka-2.yaml"
    );
    folder
        .blobspec("list imported/u767b --cases out")
        .exits(0, "登录.json");
}

#[test]
fn a_users_own_list_is_kept() {
    let folder = imported(&[upload("/box/a", "text")]);
    let folder = folder
        .with("out/left-out.txt", "mine")
        .with("a.json", session(&[]));
    for _ in 0..2 {
        folder.blobspec(IMPORT).exits(1, "left-out-2.txt");
        assert_eq!(names(&folder), "left-out-2.txt left-out.txt");
        assert_eq!(folder.read("out/left-out.txt"), "mine");
    }
}

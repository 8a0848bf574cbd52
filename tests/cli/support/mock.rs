//! A loopback server that answers as a test tells it to, well or badly.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex};
use std::thread;
use std::time::Duration;

#[derive(Clone, Debug)]
pub struct Request {
    pub method: String,
    /// Path and query.
    pub target: String,
    pub headers: Vec<(String, String)>,
    /// Only a short one.
    pub body: Vec<u8>,
    /// How many requests its connection carried before it.
    pub earlier: usize,
}

impl Request {
    pub fn header(&self, name: &str) -> Option<&str> {
        let found = self
            .headers
            .iter()
            .find(|(own, _)| own.eq_ignore_ascii_case(name));
        found.map(|(_, value)| value.as_str())
    }

    /// The last segment of the path.
    pub fn name(&self) -> &str {
        let path = self.target.split('?').next().unwrap();
        path.rsplit('/').next().unwrap()
    }

    /// For the account or a container, and not for a blob.
    pub fn is_housekeeping(&self) -> bool {
        self.target.contains("restype=") || self.target.contains("/?comp=list")
    }

    pub fn sets_settings(&self) -> bool {
        self.method == "PUT" && self.target.contains("restype=service")
    }

    fn read(reader: &mut impl BufRead, earlier: usize) -> Option<Self> {
        let mut lines = reader.lines().map_while(Result::ok);
        let line = lines.next()?;
        let mut words = line.split(' ').map(str::to_owned);
        let headers = lines.take_while(|line| !line.is_empty()).map(|line| {
            let (name, value) = line.split_once(':').unwrap_or_default();
            (name.to_owned(), value.trim().to_owned())
        });
        let mut request = Self {
            method: words.next()?,
            target: words.next()?,
            headers: headers.collect(),
            body: Vec::new(),
            earlier,
        };
        if request.length() <= 64 << 10 {
            let mut body = reader.take(request.length());
            body.read_to_end(&mut request.body).ok()?;
        }
        Some(request)
    }

    fn length(&self) -> u64 {
        (self.header("content-length")).map_or(0, |n| n.parse().unwrap())
    }

    fn pass_on(&self, authority: &str) -> io::Result<Vec<u8>> {
        let headers = self.headers.iter();
        let headers: String = headers
            .map(|(name, value)| format!("{name}: {value}\r\n"))
            .collect();
        let (method, target) = (&self.method, &self.target);
        let head = format!("{method} {target} HTTP/1.1\r\n{headers}connection: close\r\n\r\n");
        let (mut stream, mut answer) = (TcpStream::connect(authority)?, Vec::new());
        stream.write_all(&[head.as_bytes(), &self.body].concat())?;
        stream.read_to_end(&mut answer).map(|_| answer)
    }
}

type Script = Box<dyn FnOnce(&mut TcpStream) -> io::Result<()>>;

pub enum Reply {
    /// Sent once the request's body is read. The connection stays open.
    Bytes(Vec<u8>),
    /// Gets the connection before the body is read. It is closed afterwards.
    Script(Script),
    /// Closes the connection, and stops listening.
    Die,
}

impl Reply {
    pub fn status(status: u16) -> Self {
        Self::new(status, "", "")
    }

    pub fn error(status: u16, code: &str) -> Self {
        Self::new(status, &format!("x-ms-error-code: {code}\r\n"), "")
    }

    /// Each of `headers` ends in CRLF.
    pub fn new(status: u16, headers: &str, body: impl AsRef<[u8]>) -> Self {
        let length = body.as_ref().len();
        let head = format!("HTTP/1.1 {status} X\r\n{headers}content-length: {length}\r\n\r\n");
        Self::Bytes([head.as_bytes(), body.as_ref()].concat())
    }

    pub fn script(script: impl FnOnce(&mut TcpStream) -> io::Result<()> + 'static) -> Self {
        Self::Script(Box::new(script))
    }

    pub fn then_close(bytes: &'static [u8]) -> Self {
        Self::script(|stream| stream.write_all(bytes))
    }

    pub fn hang() -> Self {
        Self::script(|stream| io::copy(stream, &mut io::sink()).map(drop))
    }

    pub fn reset() -> Self {
        Self::script(|stream| socket2::SockRef::from(&*stream).set_linger(Some(Duration::ZERO)))
    }

    /// With the server's clock moved on, so that all that it lists looks older.
    #[cfg(unix)]
    pub fn two_hours_later(self) -> Self {
        let Self::Bytes(bytes) = self else {
            return self;
        };
        let later = chrono::Utc::now() + chrono::TimeDelta::hours(2);
        let text = String::from_utf8(bytes).unwrap();
        let (start, rest) = text.split_once("\r\ndate: ").unwrap();
        let (date, rest) = (
            later.format("%a, %d %b %Y %T"),
            rest.split_once(" GMT").unwrap().1,
        );
        Self::Bytes(format!("{start}\r\ndate: {date} GMT{rest}").into())
    }

    /// What lets a run create and delete its containers.
    pub fn housekeeping(request: &Request) -> Self {
        Self::status(match request.method.as_str() {
            "PUT" => 201,
            "DELETE" => 202,
            _ => 404,
        })
    }
}

struct Shared {
    address: SocketAddr,
    answer: Box<dyn Fn(&Request) -> Reply + Send + Sync>,
    requests: Mutex<Vec<Request>>,
    arrival: Condvar,
    is_dead: AtomicBool,
}

pub struct Mock {
    pub url: String,
    shared: Arc<Shared>,
}

impl Mock {
    /// Does the housekeeping properly, and leaves requests for blobs to `answer`.
    pub fn for_blobs(answer: impl Fn(&Request) -> Reply + Send + Sync + 'static) -> Self {
        Self::for_all(move |request| match request.is_housekeeping() {
            true => Reply::housekeeping(request),
            false => answer(request),
        })
    }

    pub fn agreeable() -> Self {
        Self::for_blobs(|_| Reply::status(200))
    }

    pub fn for_all(answer: impl Fn(&Request) -> Reply + Send + Sync + 'static) -> Self {
        Self::start(answer, false)
    }

    /// Stands before `serve`. `answer` may call its second argument, which passes the request on.
    pub fn before(
        serve: &super::Serve,
        answer: impl Fn(&Request, &dyn Fn() -> Reply) -> Reply + Send + Sync + 'static,
    ) -> Self {
        let authority = serve.authority().to_owned();
        Self::for_all(move |request| {
            let pass_on = || request.pass_on(&authority).map_or(Reply::Die, Reply::Bytes);
            answer(request, &pass_on)
        })
    }

    /// Agreeable, but takes no connection while another is open.
    pub fn with_one_worker() -> Self {
        let answer = |request: &Request| match request.is_housekeeping() {
            true => Reply::housekeeping(request),
            false => Reply::status(200),
        };
        Self::start(answer, true)
    }

    fn start(
        answer: impl Fn(&Request) -> Reply + Send + Sync + 'static,
        has_one_worker: bool,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let shared = Arc::new(Shared {
            address: listener.local_addr().unwrap(),
            answer: Box::new(answer),
            requests: Mutex::default(),
            arrival: Condvar::new(),
            is_dead: AtomicBool::new(false),
        });
        let mock = Self {
            url: format!("http://{}/devstoreaccount1", shared.address),
            shared: shared.clone(),
        };
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                if shared.is_dead.load(Ordering::SeqCst) {
                    return;
                }
                let shared = shared.clone();
                let worker = thread::spawn(move || shared.serve(stream));
                if has_one_worker {
                    let _ = worker.join();
                }
            }
        });
        mock
    }

    pub fn requests(&self) -> Vec<Request> {
        self.shared.requests.lock().unwrap().clone()
    }

    pub fn blob_requests(&self) -> Vec<Request> {
        let mut requests = self.requests();
        requests.retain(|request| !request.is_housekeeping());
        requests
    }

    /// The containers that it was asked to create and not asked to delete.
    pub fn containers(&self) -> Vec<String> {
        let mut names = Vec::new();
        for request in self.requests().iter().filter(|r| r.is_housekeeping()) {
            match request.method.as_str() {
                "PUT" if !request.target.contains("comp=") => names.push(request.name().to_owned()),
                "DELETE" => names.retain(|name| name != request.name()),
                _ => {}
            }
        }
        names
    }

    #[cfg(unix)]
    pub fn wait_for(&self, count: usize, is_wanted: impl Fn(&Request) -> bool) {
        let lacks = |all: &mut Vec<Request>| all.iter().filter(|r| is_wanted(r)).count() < count;
        let (requests, patience) = (
            self.shared.requests.lock().unwrap(),
            Duration::from_secs(120),
        );
        let waited = self
            .shared
            .arrival
            .wait_timeout_while(requests, patience, lacks);
        assert!(!waited.unwrap().1.timed_out(), "the requests never came");
    }
}

impl Drop for Mock {
    fn drop(&mut self) {
        self.shared.die();
    }
}

impl Shared {
    fn serve(&self, mut stream: TcpStream) -> io::Result<()> {
        let mut reader = BufReader::new(stream.try_clone()?);
        for earlier in 0.. {
            let Some(request) = Request::read(&mut reader, earlier) else {
                break;
            };
            if self.is_dead.load(Ordering::SeqCst) {
                break;
            }
            self.requests.lock().unwrap().push(request.clone());
            self.arrival.notify_all();
            match (self.answer)(&request) {
                Reply::Bytes(bytes) => {
                    let length = request.length() - request.body.len() as u64;
                    io::copy(&mut reader.by_ref().take(length), &mut io::sink())?;
                    stream.write_all(&bytes)?;
                }
                Reply::Script(script) => return script(&mut stream),
                Reply::Die => {
                    self.die();
                    break;
                }
            }
        }
        Ok(())
    }

    fn die(&self) {
        if !self.is_dead.swap(true, Ordering::SeqCst) {
            // Wakes the thread that accepts, so that it sees the flag.
            let _ = TcpStream::connect(self.address);
        }
    }
}

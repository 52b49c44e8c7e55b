use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::panic::{self, AssertUnwindSafe};
use std::pin::pin;
use std::sync::Once;
use std::task::{Context, Poll, Waker};

/// The text of an error that must be there.
#[track_caller]
pub fn text<T: Debug, E: Display>(result: Result<T, E>) -> String {
    match result {
        Ok(value) => panic!("expected an error, got {value:?}"),
        Err(error) => error.to_string(),
    }
}

/// Each violation as `path code`.
#[track_caller]
pub fn codes<T: Debug>(result: stricture::Result<T>) -> Vec<String> {
    let error = result.unwrap_err();
    error
        .violations()
        .map(|v| format!("{} {}", v.path(), v.code()).trim().to_owned())
        .collect()
}

thread_local! {
    static EVENTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static LAST_PANIC: RefCell<Option<Panic>> = const { RefCell::new(None) };
}

pub fn note(event: impl Into<String>) {
    EVENTS.with_borrow_mut(|events| events.push(event.into()));
}

/// What was noted on this thread since the last call.
pub fn noted() -> Vec<String> {
    EVENTS.take()
}

/// A target for `to =`.
macro_rules! record {
    ($($format:tt)*) => { $crate::support::note(format!($($format)*)) };
}
pub(crate) use record;

#[derive(Debug, PartialEq)]
pub struct Panic {
    pub message: String,
    pub file: String,
    pub line: u32,
}

/// Runs something that must panic, and says how it did.
#[track_caller]
pub fn panic_of<T>(run: impl FnOnce() -> T) -> Panic {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let (payload, at) = (info.payload(), info.location().unwrap());
            let message = payload.downcast_ref::<String>().map(String::as_str);
            let message = message
                .or(payload.downcast_ref::<&str>().copied())
                .unwrap_or("");
            LAST_PANIC.set(Some(Panic {
                message: message.into(),
                file: at.file().into(),
                line: at.line(),
            }));
            usual(info);
        }));
    });
    assert!(
        panic::catch_unwind(AssertUnwindSafe(run)).is_err(),
        "expected a panic"
    );
    LAST_PANIC.take().unwrap()
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(value) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return value;
        }
    }
}

/// A future that is pending once.
pub async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut paused, true) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await;
}

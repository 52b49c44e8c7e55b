use std::fmt::Debug;
use std::hint::black_box;
use std::mem;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// One job, and the contenders that do it.
pub struct Contest {
    pub name: String,
    /// How many calls or rows one run is. Figures are given for one of them.
    pub units: usize,
    pub contenders: Vec<Contender>,
}

pub struct Contender {
    pub name: &'static str,
    /// Goes over all the inputs once, and gives the time taken, less that of copying them first.
    pub run: Box<dyn FnMut() -> Duration>,
}

impl Contender {
    pub fn new<I: Clone + 'static, O>(
        name: &'static str,
        inputs: Rc<[I]>,
        mut call: impl FnMut(I) -> O + 'static,
    ) -> Self {
        let run = Box::new(move || {
            let (mut inputs, mut outputs) = (inputs.to_vec(), Vec::with_capacity(inputs.len()));
            let start = Instant::now();
            for input in inputs.drain(..) {
                let output = call(input);
                black_box(&output);
                // Keeping it puts off freeing it, but the copy takes longer than most checks.
                if mem::needs_drop::<I>() {
                    outputs.push(output);
                }
            }
            black_box(&outputs);
            start.elapsed()
        });
        Self { name, run }
    }
}

/// A contest being entered. A contender gets in only if it agrees with the first on every input.
pub struct Entries<I> {
    contest: Contest,
    inputs: Rc<[I]>,
    edges: Vec<I>,
    agreed: Option<Vec<Option<String>>>,
}

impl<I: Clone + Debug + 'static> Entries<I> {
    /// `inputs` are measured. `edges`, good and bad, only test that the contenders agree.
    pub fn new(name: impl Into<String>, inputs: Vec<I>, edges: Vec<I>) -> Self {
        Self {
            contest: Contest {
                name: name.into(),
                units: inputs.len(),
                contenders: Vec::new(),
            },
            inputs: inputs.into(),
            edges,
            agreed: None,
        }
    }

    /// Enters a contender. Two agree if both refuse, or both give a value that prints the same.
    pub fn enter<T: Debug, E>(
        mut self,
        name: &'static str,
        mut call: impl FnMut(I) -> Result<T, E> + 'static,
    ) -> Self {
        let all = || self.inputs.iter().chain(&self.edges);
        let outcomes: Vec<_> = all()
            .map(|input| call(input.clone()).ok().map(|value| format!("{value:?}")))
            .collect();
        let contest = &self.contest.name;
        assert!(
            outcomes.iter().any(Option::is_some) && outcomes.iter().any(Option::is_none),
            "{contest}: {name} must accept some inputs and refuse others"
        );
        let agreed = self.agreed.get_or_insert_with(|| outcomes.clone());
        for ((input, own), first) in all().zip(&outcomes).zip(agreed) {
            assert_eq!(own, first, "{contest}: {name} disagrees on {input:?}");
        }

        let contender = Contender::new(name, Rc::clone(&self.inputs), call);
        self.contest.contenders.push(contender);
        self
    }

    /// For inputs that hold this many units in all, as a file holds rows.
    pub fn per(mut self, units: usize) -> Self {
        self.contest.units = units;
        self
    }

    pub fn close(self) -> Contest {
        self.contest
    }
}

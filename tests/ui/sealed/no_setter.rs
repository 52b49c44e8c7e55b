use stricture::prelude::*;

structure! {
    Account {
        #[no_setter]
        id: u64,
    }
}

fn main() {
    let _ = Account::new(1).unwrap().set_id(2); //~ `set_id`
}

use stricture::prelude::*;

validator! {
    Mail: String where Lowercase + Email;
    Contact: String where Mail.or(StartsWith("https://")); //~ a cleaner inside `Not` or `or`
}

fn main() {
    let _ = Contact::validate(String::new());
}

macro_rules! login {
    ($derive:path) => {
        stricture::structure! {
            #[derive($derive)]
            struct Login { #[secret] password: String } //~ pass them on as `tt`
        }
    };
}

login!(Debug);

fn main() {}

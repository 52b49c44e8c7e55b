//! The same structure of ten fields in each library, deriving `Debug`, `Clone` and `PartialEq`.

pub struct Library {
    pub name: &'static str,
    pub dependency: &'static str,
    imports: &'static str,
    /// With `NAME` and `FIELDS` to be filled in.
    structure: &'static str,
    /// Bounded text, a count, a price, a bounded integer and unchecked text, with `NAME` to be
    /// filled in. A structure has two of each.
    fields: [&'static str; 5],
}

impl Library {
    pub fn source(&self, structures: usize) -> String {
        let field = |index: usize| self.fields[index % 5].replace("NAME", &format!("field{index}"));
        let fields: String = (0..10).map(|index| field(index) + ",\n").collect();
        let structure = |index| {
            self.structure
                .replace("NAME", &format!("Record{index}"))
                .replace("FIELDS", &fields)
                + "\n"
        };
        format!(
            "{}\n{}",
            self.imports,
            (0..structures).map(structure).collect::<String>()
        )
    }
}

const STRICTURE: Library = Library {
    name: "stricture, without csv",
    dependency: "stricture = { path = 'ROOT', default-features = false, features = ['std', 'paste'] }",
    imports: "use stricture::prelude::*;",
    structure: "structure! { NAME { FIELDS } }",
    fields: [
        "NAME: String where Chars(1..=8)",
        "NAME: PositiveInteger",
        "NAME: PositiveFloat",
        "NAME: u32 where InRange(1..=100)",
        "NAME: String",
    ],
};

const DERIVED: &str = "#[derive(Debug, Clone, PartialEq, Validate)] pub struct NAME { FIELDS }";

pub const LIBRARIES: [Library; 5] = [
    STRICTURE,
    Library {
        name: "stricture, default features",
        dependency: "stricture = { path = 'ROOT' }",
        ..STRICTURE
    },
    Library {
        name: "garde",
        dependency: "garde = { version = '0.23', features = ['derive'] }",
        imports: "use garde::Validate;",
        structure: DERIVED,
        fields: [
            "#[garde(length(chars, min = 1, max = 8))] pub NAME: String",
            "#[garde(range(min = 0))] pub NAME: i64",
            "#[garde(range(min = 0.0))] pub NAME: f64",
            "#[garde(range(min = 1, max = 100))] pub NAME: u32",
            "#[garde(skip)] pub NAME: String",
        ],
    },
    Library {
        name: "validator",
        dependency: "validator = { version = '0.21', features = ['derive'] }",
        imports: "use validator::Validate;",
        structure: DERIVED,
        fields: [
            "#[validate(length(min = 1, max = 8))] pub NAME: String",
            "#[validate(range(min = 0))] pub NAME: i64",
            "#[validate(range(min = 0.0))] pub NAME: f64",
            "#[validate(range(min = 1, max = 100))] pub NAME: u32",
            "pub NAME: String",
        ],
    },
    Library {
        name: "serde_valid",
        dependency: "serde_valid = '3'",
        imports: "use serde_valid::Validate;",
        structure: DERIVED,
        fields: [
            "#[validate(min_length = 1)] #[validate(max_length = 8)] pub NAME: String",
            "#[validate(minimum = 0)] pub NAME: i64",
            "#[validate(minimum = 0.0)] pub NAME: f64",
            "#[validate(minimum = 1)] #[validate(maximum = 100)] pub NAME: u32",
            "pub NAME: String",
        ],
    },
];

use serde::de::DeserializeOwned;
use serde_json::Value;

#[track_caller]
pub fn accepted<T: DeserializeOwned>(document: Value) -> T {
    serde_json::from_value(document).unwrap()
}

/// The text of the error that the document gives.
#[track_caller]
pub fn refusal<T: DeserializeOwned>(document: Value) -> String {
    let refused = serde_json::from_value::<T>(document).err();
    refused.expect("the document was accepted").to_string()
}

/// A type's schema, without what only a root has.
#[cfg(feature = "schemars")]
pub fn schema<T: schemars::JsonSchema>() -> Value {
    let mut schema = schemars::schema_for!(T);
    schema.remove("$schema");
    schema.remove("title");
    schema.to_value()
}

#[cfg(feature = "schemars")]
pub fn validator<T: schemars::JsonSchema>() -> jsonschema::Validator {
    jsonschema::validator_for(schemars::schema_for!(T).as_value()).unwrap()
}

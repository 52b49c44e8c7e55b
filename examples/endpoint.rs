//! A JSON endpoint that answers a bad document with all that is wrong with it.
//!
//! ```sh
//! cargo run --example endpoint --features serde
//! curl -i 127.0.0.1:3000/orders --json '{"customerEmail": "x", "orderLines": []}'
//! ```

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use axum::{Json, Router};
use serde::{Deserialize, Serialize};
use stricture::prelude::*;

structure! {
    /// What a customer sends.
    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "camelCase")]
    Order {
        customer_email: String where Trim + Email,
        order_lines: Vec<Nested<Line>> where Items(1..=50),
    }

    /// One line of an order.
    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "camelCase")]
    Line {
        stock_code: String where Trim + Uppercase + Chars(1..=8),
        unit_price: PositiveFloat,
        quantity: u32 where AtLeast(1) = 1,
    }
}

// `Json<Order>` would check as well, but serde keeps only the text of an error. Taking the twin
// keeps the violations as data.
async fn place_order(Json(fields): Json<OrderFields>) -> Response {
    match fields.validate() {
        Ok(order) => (StatusCode::CREATED, Json(order)).into_response(),
        Err(error) => {
            let body = Json(error.with_serde_names());
            (StatusCode::UNPROCESSABLE_ENTITY, body).into_response()
        }
    }
}

fn app() -> Router {
    Router::new().route("/orders", post(place_order))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
    println!("listening on http://{}", listener.local_addr()?);
    axum::serve(listener, app()).await
}

#[cfg(test)]
mod tests {
    use axum::body::{Body, to_bytes};
    use axum::http::{Request, StatusCode};
    use serde_json::{Value, json};
    use tower::ServiceExt;

    async fn send(order: Value) -> (StatusCode, Value) {
        let request = Request::post("/orders")
            .header("content-type", "application/json")
            .body(Body::from(order.to_string()));
        let response = super::app().oneshot(request.unwrap()).await.unwrap();
        let status = response.status();
        let body = to_bytes(response.into_body(), usize::MAX).await.unwrap();
        (status, serde_json::from_slice(&body).unwrap())
    }

    #[tokio::test]
    async fn a_good_order_comes_back_clean() {
        let (status, body) = send(json!({
            "customerEmail": " ann@example.com ",
            "orderLines": [{ "stockCode": "goog", "unitPrice": 490.1 }],
        }))
        .await;
        assert_eq!(status, StatusCode::CREATED);
        assert_eq!(
            body,
            json!({
                "customerEmail": "ann@example.com",
                "orderLines": [{ "stockCode": "GOOG", "unitPrice": 490.1, "quantity": 1 }],
            })
        );
    }

    #[tokio::test]
    async fn a_bad_order_gets_all_of_its_violations() {
        let (status, body) = send(json!({
            "customerEmail": "ann",
            "orderLines": [
                { "stockCode": "GOOG", "unitPrice": 490.1 },
                { "stockCode": " ", "unitPrice": -1 },
            ],
        }))
        .await;
        assert_eq!(status, StatusCode::UNPROCESSABLE_ENTITY);
        assert_eq!(
            body,
            json!({
                "violations": [
                    {
                        "path": "customerEmail", "code": "email",
                        "message": "must be an email address", "params": {},
                    },
                    {
                        "path": "orderLines[1].stockCode", "code": "chars",
                        "message": "must have 1 to 8 characters", "params": { "min": 1, "max": 8 },
                    },
                    {
                        "path": "orderLines[1].unitPrice", "code": "positive",
                        "message": "must be >= 0", "params": { "min": 0 },
                    },
                ],
                "omitted": 0,
            })
        );
    }
}

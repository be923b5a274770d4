//! Every preset gives its right values, which were computed apart from this program, in exact
//! fractions.

use super::*;

#[track_caller]
fn assert_number(got: &Value, want: &Value, what: &str) {
    match want {
        Value::Null => assert!(got.is_null(), "{what}"),
        Value::String(_) => assert_eq!(&got["exact"], want, "{what}"),
        _ => assert!(
            (got["value"].as_f64().unwrap() - want.as_f64().unwrap()).abs() < 1e-9,
            "{what}: {got}"
        ),
    }
}

fn assert_message(name: &str, message: &Value) {
    let text = message["text"].as_str().unwrap();
    let coded = json(&["encode", name, "--message", text], "");
    let digits = message.get("digits").unwrap_or(&coded["digits"]);
    assert_eq!(&coded["digits"], digits, "{name}");
    for (end, want) in message["interval"].as_object().into_iter().flatten() {
        assert_number(&coded["interval"][end], want, name);
    }
    if let Some(symbols) = message["symbols"].as_array() {
        let digits = digits.as_str().unwrap();
        let length = symbols.len().to_string();
        let args = ["decode", name, "--digits", digits, "--length", &length];
        assert_eq!(json(&args, "")["symbols"], message["symbols"], "{name}");
    }
}

fn assert_detail(got: &Value, want: &Value, what: &str) {
    if got[0].is_object() {
        let shares = each(got, |share| share["exact"].clone());
        assert_eq!(&shares, want, "{what}");
    } else {
        assert_eq!(got, want, "{what}");
    }
}

fn assert_aspect(name: &str, shown: &Value, aspect: &str, want: &Value) {
    match aspect {
        "metrics" => {
            for (metric, want) in want.as_object().unwrap() {
                assert_number(&shown["metrics"][metric], want, &format!("{name} {metric}"));
            }
        }
        "details" => {
            for (detail, want) in want.as_object().unwrap() {
                assert_detail(&shown["details"][detail], want, &format!("{name} {detail}"));
            }
        }
        "inputs" => {
            let rows = distribution(shown).into_iter();
            let inputs: Value = rows.map(|(input, _)| input).collect();
            assert_eq!(&inputs, want, "{name}");
        }
        "codewords" => {
            let codewords = each(&shown["rows"], |row| row["codeword"].clone());
            assert_eq!(&codewords, want, "{name}");
        }
        "trace" => {
            let (got, want) = (shown["trace"].as_array().unwrap(), want.as_array().unwrap());
            assert_eq!(got.len(), want.len(), "{name}");
            for (got, want) in got.iter().zip(want) {
                for (field, want) in want.as_object().unwrap() {
                    assert_eq!(&got[field], want, "{name} {field}");
                }
            }
        }
        "longest" => assert_number(&shown["metrics"]["longest_codeword"], want, name),
        "witness_length" => {
            let digits = shown["details"]["witness"]["digits"].as_str().unwrap();
            assert_eq!(digits.len(), *want, "{name}");
        }
        "theorems_hold" => {
            let checks = shown["checks"].as_array().unwrap();
            assert!(!checks.is_empty(), "{name}");
            assert!(checks.iter().all(|check| check["holds"] == true), "{name}");
        }
        "messages" => {
            for message in want.as_array().unwrap() {
                assert_message(name, message);
            }
        }
        other => panic!("{other} is not compared"),
    }
}

#[test]
fn every_preset_has_its_right_values() {
    let expected: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../data/preset-values.json")).unwrap();
    let listed = json(&["presets"], "");
    assert_eq!(listed["presets"].as_array().unwrap().len(), 57);
    assert_eq!(expected.len(), 57);
    for (name, expected) in &expected {
        let shown = json(&["show", name], "");
        for (aspect, want) in expected.as_object().unwrap() {
            assert_aspect(name, &shown, aspect, want);
        }
    }
}

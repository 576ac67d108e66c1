//! The same rows get the same verdicts, in every format and however their chats are stored.

use std::sync::Arc;

use arrow_array::builder::{ListBuilder, StringBuilder};
use arrow_array::{ArrayRef, Int64Array, ListArray, RecordBatch, StringArray, StructArray};
use arrow_ipc::writer::{FileWriter, StreamWriter};
use arrow_schema::{DataType, Field};
use assert_cmd::cargo::cargo_bin_cmd;
use parquet::arrow::ArrowWriter;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

const TARGET: i64 = 50;
const TILES: &str = "7 3 5";

/// What is said, and the verdict on the answer in it.
const SAYINGS: [(&str, Option<&str>); 5] = [
    (r"So \boxed{(7+3)*5}.", Some("exact")),
    ("<answer>\n7+3=10\n10×5=50\n</answer>", Some("exact")),
    ("It's \"near\":\nAnswer: 7*5", Some("miss")),
    (r"\boxed{53 - 3}", Some("illegal")),
    ("Let me see, {7} and [3].", None),
];

#[derive(Clone, Debug)]
struct Message {
    role: &'static str,
    saying: (&'static str, Option<&'static str>),
    /// Messages with unequal keys are why `datasets` stores them as JSON text.
    has_name: bool,
}

type Chat = Vec<Message>;

impl Message {
    fn json(&self) -> Value {
        let mut message = json!({"role": self.role, "content": self.saying.0});
        if self.has_name {
            message["name"] = "calculator".into();
        }
        message
    }
}

fn chat() -> impl Strategy<Value = Chat> {
    let message = |roles: &'static [&'static str]| {
        (select(roles), select(&SAYINGS[..]), any::<bool>())
            .prop_map(|(role, saying, has_name)| Message { role, saying, has_name })
    };
    let later = prop::collection::vec(message(&["assistant", "assistant", "user", "tool"]), 0..4);
    (message(&["user", "system"]), later).prop_map(|(first, later)| [vec![first], later].concat())
}

/// The verdict on the assistant's last answer.
fn wanted(chat: &Chat) -> &'static str {
    let own = chat.iter().filter(|message| message.role == "assistant");
    own.filter_map(|message| message.saying.1).next_back().unwrap_or("illegal")
}

fn as_objects(chat: &Chat) -> Value {
    chat.iter().map(Message::json).collect()
}

fn as_texts(chat: &Chat) -> Value {
    chat.iter().map(|message| message.json().to_string()).collect()
}

fn text_files(chats: &[Chat]) -> Vec<String> {
    let as_one_text = |chat: &Chat| Value::from(as_objects(chat).to_string());
    let mut files = Vec::new();
    for store in [as_objects, as_texts, as_one_text] {
        let row = |chat| json!({"target": TARGET, "nums": TILES, "answer": store(chat)});
        files.push(chats.iter().map(|chat| format!("{}\n", row(chat))).collect());
        files.push(format!("{:#}", Value::from_iter(chats.iter().map(row))));
    }
    for store in [as_objects, as_texts] {
        let cell = |chat| store(chat).to_string().replace('"', "\"\"");
        let rows = chats.iter().map(|chat| format!("{TARGET},{TILES},\"{}\"\n", cell(chat)));
        files.push(format!("target,nums,answer\n{}", String::from_iter(rows)));
    }
    files
}

/// The chats as a list of strings, a list of JSON, a list of structs, and one string each.
fn columns(chats: &[Chat]) -> [ArrayRef; 4] {
    let mut texts = ListBuilder::new(StringBuilder::new());
    for chat in chats {
        texts.append_value(chat.iter().map(|message| Some(message.json().to_string())));
    }
    let texts = texts.finish();
    let list_of = |item: Field, items: ArrayRef| -> ArrayRef {
        Arc::new(ListArray::new(item.into(), texts.offsets().clone(), items, None))
    };
    let json = Field::new("item", DataType::Utf8, true)
        .with_metadata([("ARROW:extension:name", "arrow.json")]);
    let strings = |part: fn(&Message) -> &str| -> ArrayRef {
        Arc::new(StringArray::from_iter_values(
            chats.iter().flatten().map(part).collect::<Vec<_>>(),
        ))
    };
    let parts = vec![("role", strings(|m| m.role)), ("content", strings(|m| m.saying.0))];
    let structs = StructArray::try_from(parts).unwrap();
    let whole =
        StringArray::from_iter_values(chats.iter().map(|chat| as_objects(chat).to_string()));
    [
        list_of(json, texts.values().clone()),
        list_of(Field::new_struct("item", structs.fields().clone(), true), Arc::new(structs)),
        Arc::new(texts.clone()),
        Arc::new(whole),
    ]
}

/// Parquet, an Arrow stream and an Arrow file.
fn columnar_files(answers: ArrayRef) -> [Vec<u8>; 3] {
    let targets: ArrayRef = Arc::new(Int64Array::from_value(TARGET, answers.len()));
    let tiles: ArrayRef = Arc::new(StringArray::from(vec![TILES; answers.len()]));
    let named = [("target", targets), ("nums", tiles), ("answer", answers)];
    let batch = RecordBatch::try_from_iter(named).unwrap();
    let mut parquet = ArrowWriter::try_new(Vec::new(), batch.schema(), None).unwrap();
    let mut stream = StreamWriter::try_new(Vec::new(), &batch.schema()).unwrap();
    let mut file = FileWriter::try_new(Vec::new(), &batch.schema()).unwrap();
    parquet.write(&batch).unwrap();
    stream.write(&batch).unwrap();
    file.write(&batch).unwrap();
    [parquet.into_inner().unwrap(), stream.into_inner().unwrap(), file.into_inner().unwrap()]
}

fn verdicts(file: &[u8]) -> Vec<String> {
    let mut command = cargo_bin_cmd!("countdown");
    let output =
        command.args(["batch", "--check", "--extract"]).write_stdin(file).output().unwrap();
    let records = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let verdict = |record: Value| record["verdict"].as_str().map_or(record.to_string(), Into::into);
    records.map(Result::unwrap).map(verdict).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 10,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..ProptestConfig::default()
    })]

    #[test]
    fn only_the_assistant_is_judged_in_every_format(chats in prop::collection::vec(chat(), 1..60)) {
        let wanted = Vec::from_iter(chats.iter().map(wanted));
        let texts = text_files(&chats).into_iter().map(String::into_bytes);
        for (format, file) in texts.chain(columns(&chats).into_iter().flat_map(columnar_files)).enumerate() {
            prop_assert_eq!(verdicts(&file), &wanted[..], "format {}", format);
        }
    }
}

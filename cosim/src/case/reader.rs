//! Turns a tree of values into a block's own types, whichever way the user spelt the keys and enumerated values.
//!
//! The valid names come from serde, which hands each struct's fields and each enum's variants to the deserializer.
//! It does not for `flatten`, `untagged` or `tag`, so blocks use `CaseFile::parse_split` and [`TAG`] instead.

use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, Error as _, Unexpected, Visitor};
use serde_json::Value;

use super::refusal::Refusal;
use crate::text::respell;

/// The key that picks the variant when an enum is written as an object. The other keys are the variant's.
const TAG: &str = "type";

pub(super) type Names = &'static [&'static str];
pub(super) type Entry<'a> = (&'a str, &'a Value);

pub(super) fn read_value<T: DeserializeOwned>(value: &Value) -> Result<T, Refusal> {
    T::deserialize(Node(value))
}

/// `T` from some entries of an object.
pub(super) fn read_entries<T: DeserializeOwned>(entries: Vec<Entry>) -> Result<T, Refusal> {
    T::deserialize(Object(entries))
}

pub(super) fn entries(object: &Value) -> impl Iterator<Item = Entry<'_>> {
    object.as_object().into_iter().flatten().map(|(key, value)| (key.as_str(), value))
}

/// Any value.
#[derive(Clone, Copy)]
struct Node<'a>(&'a Value);

impl<'de> de::Deserializer<'de> for Node<'_> {
    type Error = Refusal;

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct seq tuple_struct
        map identifier
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        match self.0 {
            Value::Null => visitor.visit_unit(),
            Value::Bool(flag) => visitor.visit_bool(*flag),
            Value::Number(number) => match (number.as_u64(), number.as_i64()) {
                (Some(whole), _) => visitor.visit_u64(whole),
                (_, Some(whole)) => visitor.visit_i64(whole),
                _ => visitor.visit_f64(number.as_f64().unwrap_or_default()),
            },
            Value::String(text) => visitor.visit_str(text),
            Value::Array(items) => visitor.visit_seq(Items(items.iter().enumerate())),
            Value::Object(_) => Object(entries(self.0).collect()).deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Refusal> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Refusal> {
        match self.0.as_array() {
            Some(items) if items.len() != length => Err(Refusal::invalid_length(items.len(), &visitor)),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, keys: Names, visitor: V) -> Result<V::Value, Refusal> {
        match self.0 {
            Value::Object(_) => Object(entries(self.0).collect()).deserialize_struct("", keys, visitor),
            // Serde would fill the fields from a list, in an order that is no part of the format.
            Value::Array(_) => Err(Refusal::invalid_type(Unexpected::Seq, &visitor)),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, values: Names, visitor: V) -> Result<V::Value, Refusal> {
        let name = |value: &Value| {
            let written = value.as_str().map_or_else(|| value.to_string(), String::from);
            respell(&written, values).ok_or_else(|| Refusal::unknown_variant(&written, values))
        };
        if !self.0.is_object() {
            return visitor.visit_enum(StrDeserializer::new(name(self.0)?));
        }
        let (tag, rest): (Vec<_>, _) = entries(self.0).partition(|(key, _)| respell(key, &[TAG]).is_some());
        let (_, tag) = tag.first().ok_or_else(|| Refusal::missing_selector(self.0, TAG))?;
        let variant = name(tag).map_err(|refusal| refusal.under(format_args!(".{TAG}")))?;
        visitor.visit_enum(MapAccessDeserializer::new(Tagged(variant, Some(Object(rest)))))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        visitor.visit_unit()
    }
}

struct Items<'a>(std::iter::Enumerate<std::slice::Iter<'a, Value>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Refusal;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Refusal> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(Node(item)).map(Some).map_err(|refusal| refusal.under(format_args!("[{index}]")))
    }
}

/// The entries of an object, or some of them.
struct Object<'a>(Vec<Entry<'a>>);

impl<'de> de::Deserializer<'de> for Object<'_> {
    type Error = Refusal;

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }

    fn deserialize_any<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Refusal> {
        self.0.reverse();
        visitor.visit_map(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(mut self, _: &str, keys: Names, visitor: V) -> Result<V::Value, Refusal> {
        self.0.iter_mut().for_each(|(key, _)| *key = respell(key, keys).unwrap_or(key));
        self.deserialize_any(visitor)
    }
}

/// Takes the entries from the back.
impl<'de> de::MapAccess<'de> for Object<'_> {
    type Error = Refusal;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Refusal> {
        self.0.last().map(|(key, _)| seed.deserialize(StrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Refusal> {
        let (key, value) = self.0.pop().expect("serde asks for a key before its value");
        seed.deserialize(Node(value)).map_err(|refusal| refusal.under(format_args!(".{key}")))
    }
}

/// A variant and its keys, as the map of one entry that serde takes for an enum.
struct Tagged<'a>(&'static str, Option<Object<'a>>);

impl<'de> de::MapAccess<'de> for Tagged<'_> {
    type Error = Refusal;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Refusal> {
        seed.deserialize(StrDeserializer::new(self.0)).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Refusal> {
        seed.deserialize(self.1.take().expect("an enum has one value"))
    }
}

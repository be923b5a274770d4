//! A question, its right answer, and what to say of a wrong one.

use super::form::{EXACT_PLACES, Form, Reply};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Notation, Number, Signs, Symbol, shared_length};
use crate::coding_core::explain::Step;
use crate::coding_core::source::Source;

/// The decimal places of a figure that is rounded.
const ROUNDED_PLACES: usize = 3;
/// A student is told of a right start that is at least this long.
const LEAST_TOLD: usize = 3;

/// Says what is wrong with an answer, if it can tell.
type Critic = Box<dyn Fn(&Reply) -> Option<String>>;

pub(crate) struct Question {
    /// In JSON.
    pub name: String,
    /// What the answer is called once it is known.
    pub label: String,
    prompt: String,
    pub form: Form,
    pub right: Reply,
    pub mistakes: Vec<Mistake>,
    pub(super) hint: String,
    /// How the answer is reached, where the core's working does not say.
    pub(super) working: Option<Step>,
    /// What another rule for ties would give, which is right where no diagnosis can say more.
    pub equals: Vec<Reply>,
    /// It ends the sentence on a wrong answer that has no diagnosis of its own.
    advice: String,
    critic: Option<Critic>,
    /// Whether any answer is right in which the critic finds no fault.
    is_open: bool,
    /// Whether every way of breaking ties gives this answer.
    pub is_tie_proof: bool,
    /// Whether it only repeats what a student at the screen has already given.
    pub(super) is_for_paper: bool,
}

/// A wrong answer that students often give.
pub(crate) struct Mistake {
    pub reply: Reply,
    pub diagnosis: String,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Right,
    Wrong(String),
    /// It is no attempt.
    Unreadable(String),
}

impl Question {
    pub(super) fn new(label: impl Into<String>, form: Form, right: Reply) -> Self {
        let label = label.into();
        Self {
            name: label.replace(' ', "_"),
            prompt: format!("Give the {label}"),
            label,
            form,
            right,
            mistakes: Vec::new(),
            hint: String::new(),
            working: None,
            equals: Vec::new(),
            advice: "check your working".to_owned(),
            critic: None,
            is_open: false,
            is_tie_proof: true,
            is_for_paper: false,
        }
    }

    pub(super) fn rounded(label: impl Into<String>, right: Number) -> Self {
        let form = Form::Number(Some(ROUNDED_PLACES));
        Self::new(label, form, Reply::Number(right))
    }

    /// A number that does not end is asked for to the same number of places as one that does may
    /// have.
    pub(super) fn exact(label: impl Into<String>, right: Number) -> Self {
        let ends = right.exact_decimal(EXACT_PLACES).is_some();
        let form = Form::Number((!ends).then_some(EXACT_PLACES));
        Self::new(label, form, Reply::Number(right))
    }

    pub(super) fn digits(label: impl Into<String>, right: &str, signs: Signs) -> Self {
        Self::new(label, Form::Digits(signs), Reply::of(right.chars()))
    }

    pub(super) fn symbols(label: impl Into<String>, right: &[Symbol], source: &Source) -> Self {
        let right = Reply::of_symbols(right, &source.alphabet);
        Self::new(label, Form::Symbols(source.alphabet.clone()), right)
    }

    pub(super) fn named(mut self, name: impl Into<String>) -> Self {
        self.name = name.into();
        self
    }

    /// With no full stop.
    pub(super) fn asking(mut self, prompt: impl Into<String>) -> Self {
        self.prompt = prompt.into();
        self
    }

    pub(super) fn hinting(mut self, hint: impl Into<String>) -> Self {
        self.hint = hint.into();
        self
    }

    pub(super) fn worked(mut self, step: impl Into<Step>) -> Self {
        self.working = Some(step.into());
        self
    }

    pub(super) fn tied_with(mut self, equals: impl Iterator<Item = Reply>) -> Self {
        self.equals.extend(equals);
        self
    }

    pub(super) fn advising(mut self, advice: impl Into<String>) -> Self {
        self.advice = advice.into();
        self
    }

    /// A mistake that happens to give the right answer, or that of an earlier one, is left out.
    pub(super) fn knowing(mut self, reply: Reply, diagnosis: impl Into<String>) -> Self {
        if !self.form.is_same(&self.right, &reply) && self.mistake_in(&reply).is_none() {
            let diagnosis = diagnosis.into();
            self.mistakes.push(Mistake { reply, diagnosis });
        }
        self
    }

    /// `knowing`, for a number that may not exist.
    pub(super) fn knowing_number(
        self,
        number: impl Into<Option<Number>>,
        diagnosis: impl Into<String>,
    ) -> Self {
        match number.into() {
            Some(number) => self.knowing(Reply::Number(number), diagnosis),
            None => self,
        }
    }

    pub(super) fn knowing_digits(self, digits: &str, diagnosis: impl Into<String>) -> Self {
        self.knowing(Reply::of(digits.chars()), diagnosis)
    }

    pub(super) fn criticised(
        mut self,
        critic: impl Fn(&Reply) -> Option<String> + 'static,
    ) -> Self {
        self.critic = Some(Box::new(critic));
        self
    }

    /// The right answer is then only one of many.
    pub(super) fn open(mut self) -> Self {
        self.is_open = true;
        self.is_tie_proof = false;
        self
    }

    pub(super) fn tied_if(mut self, is_tied: bool) -> Self {
        self.is_tie_proof &= !is_tied;
        self
    }

    pub(super) fn for_paper_if(mut self, is_for_paper: bool) -> Self {
        self.is_for_paper = is_for_paper;
        self
    }

    pub(crate) fn prompt(&self) -> String {
        match self.form {
            Form::Number(Some(places)) => format!("{}, to {places} decimal places.", self.prompt),
            _ if self.prompt.ends_with('?') => self.prompt.clone(),
            _ => format!("{}.", self.prompt),
        }
    }

    /// The right answer as it could be typed.
    pub(crate) fn answer(&self) -> String {
        self.form.spell(&self.right)
    }

    pub(crate) fn shown_answer(&self, notation: Notation) -> String {
        self.form.show(&self.right, notation)
    }

    /// For whoever marks by it.
    pub(crate) fn keyed_answer(&self, notation: Notation) -> String {
        let answer = self.shown_answer(notation);
        if self.is_open && !self.right.items().is_empty() {
            format!("{answer}, among others")
        } else {
            answer
        }
    }

    /// Such as `L = 2.25` or `H ≈ 1.8464`.
    pub(crate) fn result(&self, notation: Notation) -> String {
        let answer = self.shown_answer(notation);
        let label = &self.label;
        match (&self.right, answer.strip_prefix('≈')) {
            (Reply::Number(_), Some(digits)) => format!("{label} ≈ {digits}"),
            (Reply::Number(_), None) => format!("{label} = {answer}"),
            (Reply::Items(_), _) if self.is_open => format!("{label}, for example: {answer}"),
            (Reply::Items(_), _) => format!("{label}: {answer}"),
        }
    }

    pub(super) fn mark(&self, typed: &str) -> Mark {
        let reply = match self.form.read(typed) {
            Ok(reply) => reply,
            Err(how) => return Mark::Unreadable(how),
        };
        if self.form.is_same(&reply, &self.right) {
            return Mark::Right;
        }
        if let Some(mistake) = self.mistake_in(&reply) {
            return Mark::Wrong(mistake.diagnosis.clone());
        }
        match self.critic.as_ref().and_then(|critic| critic(&reply)) {
            Some(fault) => Mark::Wrong(fault),
            None if self.is_open => Mark::Right,
            None => self.mark_unforeseen(&reply),
        }
    }

    fn mistake_in(&self, reply: &Reply) -> Option<&Mistake> {
        let is_made = |mistake: &&Mistake| self.form.is_same(&mistake.reply, reply);
        self.mistakes.iter().find(is_made)
    }

    fn mark_unforeseen(&self, reply: &Reply) -> Mark {
        let fault = match (reply, &self.right) {
            (Reply::Number(given), Reply::Number(right)) => {
                if let Some(slip) = self.slip_of_form(given, right) {
                    return Mark::Unreadable(slip);
                }
                let side = if given > right { "high" } else { "low" };
                format!("That is too {side}")
            }
            _ => self.where_it_parts(reply.items()),
        };
        Mark::Wrong(format!("{fault}: {}.", self.advice))
    }

    /// The right number, but cut short or with its percent sign left off.
    fn slip_of_form(&self, given: &Number, right: &Number) -> Option<String> {
        let Form::Number(Some(places)) = self.form else {
            return None;
        };
        let hundredth = Number::share(1, 100);
        let gap = given.minus(right).value().abs();
        if given.exact_decimal(places - 1).is_some() && gap <= hundredth.value() / 2.0 {
            return Some(format!("That is too coarse to mark: give {places} places."));
        }
        let as_share = Reply::Number(given.times(&hundredth));
        let is_percentage = self.form.is_same(&as_share, &self.right);
        is_percentage.then(|| "If that is a percentage, end it with %.".to_owned())
    }

    fn where_it_parts(&self, given: &[String]) -> String {
        let right = self.right.items();
        let noun = match self.form {
            Form::Digits(_) => "digit",
            Form::Symbols(_) => "symbol",
            Form::Words(_) => "word",
            Form::Numbers => "number",
            _ => return "That is not it".to_owned(),
        };
        let agreeing = shared_length(given, right);
        // In a short answer, the place of the fault would be most of the answer.
        if agreeing >= LEAST_TOLD && right.len() > 2 * LEAST_TOLD {
            format!("The first {} are right", counted(agreeing, noun))
        } else if given.len() < right.len() {
            "That is too short".to_owned()
        } else if given.len() > right.len() {
            "That is too long".to_owned()
        } else {
            "That is not it".to_owned()
        }
    }
}

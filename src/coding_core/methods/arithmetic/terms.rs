//! What arithmetic coding's findings and theorems say.

use crate::coding_core::explain::Term;

pub(crate) static TERMS: [&Term; 8] = [
    &INTERVAL,
    &TAG,
    &MIDPOINT,
    &SHORTEST,
    &PREFIX,
    &NO_MESSAGE,
    &OVERHEAD,
    &MEAN_OVERHEAD,
];

pub(crate) static INTERVAL: Term = Term::new(
    "interval",
    &["range", "subinterval"],
    "Each symbol narrows [0, 1) to its own share of what is left. The size of the last interval is \
     the probability of the message, and no other message of that length has a point in it.",
)
.stating(
    "low ← low + size·F(x), and size ← size·p(x)",
    "Here p(x) is the probability of the symbol x, and F(x) the sum of those before it.",
);

pub(crate) static TAG: Term = Term::new(
    "tag",
    &["decimal tag", "code value"],
    "Any number in the last interval stands for the message, once its length is known. The \
     midpoint is the usual choice, as it stays inside when its digits are cut short.",
)
.stating(
    "tag = (low + high) ÷ 2",
    "Here low and high are the ends of the last interval.",
);

pub(crate) static MIDPOINT: Term = Term::new(
    "midpoint codeword",
    &["midpoint"],
    "The codeword that is sent here is the start of the tag in binary. It has enough bits to stay \
     inside the interval whatever follows it.",
)
.stating(
    "bits = ⌈log₂(1/size)⌉ + 1",
    "Here size is that of the last interval.",
);

pub(crate) static SHORTEST: Term = Term::new(
    "shortest codeword",
    &["shortest"],
    "Some courses send the shortest binary fraction in the interval. That saves bits, but the \
     decoder must be told where they end.",
);

pub(crate) static PREFIX: Term = Term::new(
    "shortest prefix codeword",
    &["dyadic interval"],
    "Other courses send the shortest word that stays in the interval whatever follows it. It is \
     never longer than the midpoint's, and as safe.",
);

pub(crate) static NO_MESSAGE: Term = Term::new(
    "message rate",
    &["message"],
    "Arithmetic coding has no codeword for a symbol, only one for a whole message. Its rate is \
     that message's bits over its symbols, and tends to the entropy as messages grow.",
);

pub(crate) static OVERHEAD: Term = Term::new(
    "two-bit overhead",
    &["length", "arithmetic coding bound"],
    "A message costs less than two bits more than the information in it. That is for the whole \
     message, however long.",
)
.stating(
    "bits < log₂(1/P) + 2",
    "Here P is the probability of the message, and log₂(1/P) its information.",
)
.because(
    "The last interval has the size P. Rounding log₂(1/P) up adds less than one bit, and one \
     more keeps the word inside.",
);

pub(crate) static MEAN_OVERHEAD: Term = Term::new(
    "mean rate",
    &[],
    "One message may cost more or less than the entropy. Over all messages of one length, the mean \
     is at least the entropy and only just above it.",
)
.stating(
    "H ≤ mean rate < H + 2/n",
    "Here H is the entropy, and n the length of the messages.",
)
.because(
    "The mean information of n symbols is n·H, and each message costs less than 2 bits more. \
     Divide by n.",
);

//! The message methods as their definitions read, with no thought for speed. A message is a list of
//! letters below `size`, and the result is its bits.

use dashu_int::UBig;

/// The bits that tell `count` things apart.
fn width(count: usize) -> usize {
    (0..).find(|&bits| 1usize << bits >= count).unwrap()
}

fn binary(number: usize, bits: usize) -> String {
    (0..bits)
        .rev()
        .map(|place| if number >> place & 1 == 1 { '1' } else { '0' })
        .collect()
}

pub(super) fn gamma(number: usize) -> String {
    let bits = format!("{number:b}");
    "0".repeat(bits.len() - 1) + &bits
}

/// The offset and the length.
fn longest_match(text: &[usize], at: usize, window: usize, most: usize) -> (usize, usize) {
    for length in (1..=most).rev() {
        for offset in 1..=window.min(at) {
            if text[at - offset..][..length] == text[at..][..length] {
                return (offset, length);
            }
        }
    }
    (0, 0)
}

pub(super) fn lz77(
    text: &[usize],
    mut at: usize,
    size: usize,
    window: usize,
    most: usize,
) -> String {
    let mut bits = String::new();
    while at < text.len() {
        let (offset, length) = longest_match(text, at, window, most.min(text.len() - at - 1));
        bits += &binary(offset.max(1) - 1, width(window));
        bits += &binary(length, width(most + 1));
        bits += &binary(text[at + length], width(size));
        at += length + 1;
    }
    bits
}

pub(super) fn lzss(
    text: &[usize],
    mut at: usize,
    size: usize,
    window: usize,
    [least, most]: [usize; 2],
) -> String {
    let mut bits = String::new();
    while at < text.len() {
        let (offset, length) = longest_match(text, at, window, most.min(text.len() - at));
        if length >= least {
            bits += &format!(
                "1{}{}",
                binary(offset - 1, width(window)),
                binary(length - least, width(most - least + 1))
            );
            at += length;
        } else {
            bits += &format!("0{}", binary(text[at], width(size)));
            at += 1;
        }
    }
    bits
}

fn longest_phrase(phrases: &[Vec<usize>], rest: &[usize]) -> usize {
    let known = (0..phrases.len()).filter(|&index| rest.starts_with(&phrases[index]));
    known.max_by_key(|&index| phrases[index].len()).unwrap()
}

pub(super) fn lz78(mut rest: &[usize], size: usize, fixed: Option<usize>) -> String {
    let mut phrases = vec![Vec::new()];
    let mut bits = String::new();
    while !rest.is_empty() {
        let index = longest_phrase(&phrases, rest);
        bits += &binary(index, fixed.unwrap_or(width(phrases.len())));
        let Some(phrase) = rest.get(..=phrases[index].len()) else {
            break;
        };
        bits += &binary(phrase[phrase.len() - 1], width(size));
        if fixed.is_none_or(|fixed| phrases.len() < 1 << fixed) {
            phrases.push(phrase.to_vec());
        }
        rest = &rest[phrase.len()..];
    }
    bits
}

pub(super) fn lzw(mut rest: &[usize], size: usize, first: usize, fixed: Option<usize>) -> String {
    let mut phrases: Vec<Vec<usize>> = (0..size).map(|letter| vec![letter]).collect();
    let mut bits = String::new();
    while !rest.is_empty() {
        let index = longest_phrase(&phrases, rest);
        let (free, length) = (first + phrases.len(), phrases[index].len());
        bits += &binary(first + index, fixed.unwrap_or(width(free)));
        if fixed.is_none_or(|fixed| free < 1 << fixed) {
            phrases.extend(rest.get(..=length).map(<[usize]>::to_vec));
        }
        rest = &rest[length..];
    }
    bits
}

pub(super) fn mtf(message: &[usize], size: usize) -> String {
    let mut list: Vec<usize> = (0..size).collect();
    let mut bits = String::new();
    for letter in message {
        let rank = list.iter().position(|known| known == letter).unwrap();
        bits += &gamma(rank + 1);
        list[..=rank].rotate_right(1);
    }
    bits
}

pub(super) fn bwt(message: &[usize], size: usize) -> String {
    let rotation = |start: usize| [&message[start..], &message[..start]].concat();
    let mut rows: Vec<Vec<usize>> = (0..message.len()).map(rotation).collect();
    rows.sort();
    let last: Vec<usize> = rows.iter().map(|row| row[row.len() - 1]).collect();
    let row = rows.iter().position(|row| row == message).unwrap();
    binary(row, width(message.len())) + &mtf(&last, size)
}

/// A symbol's c, f and T.
fn share(frequencies: &[usize], symbol: usize) -> (usize, usize, usize) {
    (
        frequencies[..symbol].iter().sum(),
        frequencies[symbol],
        frequencies.iter().sum(),
    )
}

pub(super) fn rans(message: &[usize], frequencies: &[usize]) -> String {
    let mut state = UBig::ZERO;
    for &symbol in message {
        let (start, size, total) = share(frequencies, symbol);
        state = &state / size * total + start + &state % size;
    }
    format!("{state:b}")
}

pub(super) fn tans(message: &[usize], frequencies: &[usize]) -> String {
    let (.., total) = share(frequencies, 0);
    let mut state = total;
    let mut bits = String::new();
    for &symbol in message {
        let (start, size, _) = share(frequencies, symbol);
        while state >= 2 * size {
            bits = binary(state, 1) + &bits;
            state /= 2;
        }
        state = total + start + state - size;
    }
    binary(state, width(2 * total)) + &bits
}

pub(super) fn integer_arithmetic(message: &[usize], frequencies: &[usize], learns: bool) -> String {
    let mut frequencies = if learns {
        vec![1; frequencies.len()]
    } else {
        frequencies.to_vec()
    };
    let precision =
        width(frequencies.iter().sum::<usize>() + usize::from(learns) * message.len()) + 2;
    let half = 1 << (precision - 1);
    let (mut low, mut high, mut pending) = (0, 2 * half - 1, 0);
    let mut bits = String::new();
    for &symbol in message {
        let (start, size, total) = share(&frequencies, symbol);
        let range = high - low + 1;
        (low, high) = (
            low + range * start / total,
            low + range * (start + size) / total - 1,
        );
        loop {
            let taken = if high < half || low >= half {
                bits += &(binary(low / half, 1) + &binary(1 - low / half, 1).repeat(pending));
                pending = 0;
                low / half * half
            } else if low >= half / 2 && high < half + half / 2 {
                pending += 1;
                half / 2
            } else {
                break;
            };
            (low, high) = (2 * (low - taken), 2 * (high - taken) + 1);
        }
        frequencies[symbol] += usize::from(learns);
    }
    bits + &binary(low / half, 1)
        + &binary(1 - low / half, 1).repeat(pending)
        + &binary(low, precision - 1)
}

#[derive(Clone, Default)]
struct Node {
    weight: usize,
    letter: Option<usize>,
    /// Places, the 0 branch first.
    children: Option<[usize; 2]>,
}

/// The nodes from the highest number down, so that NYT is last.
struct Adaptive(Vec<Node>);

impl Adaptive {
    fn parent(&self, place: usize) -> Option<usize> {
        self.0.iter().position(|node| {
            node.children
                .is_some_and(|children| children.contains(&place))
        })
    }

    fn path(&self, mut place: usize) -> String {
        let mut bits = String::new();
        while let Some(parent) = self.parent(place) {
            bits.insert(
                0,
                if self.0[parent].children.unwrap()[0] == place {
                    '0'
                } else {
                    '1'
                },
            );
            place = parent;
        }
        bits
    }

    fn fgk(&mut self, leaf: usize) {
        let mut next = Some(leaf);
        while let Some(place) = next {
            let is_rival = |&other: &usize| {
                self.0[other].weight == self.0[place].weight && Some(other) != self.parent(place)
            };
            let highest = (0..=place).find(is_rival).unwrap();
            self.0.swap(place, highest);
            self.0[highest].weight += 1;
            next = self.parent(highest);
        }
    }

    /// Returns where to go on.
    fn slide_and_add(&mut self, mut place: usize) -> Option<usize> {
        let (former_parent, is_leaf) = (self.parent(place), self.0[place].children.is_none());
        let passed = self.0[place].weight + usize::from(!is_leaf);
        while place > 0
            && self.0[place - 1].weight == passed
            && self.0[place - 1].children.is_some() == is_leaf
        {
            self.0.swap(place, place - 1);
            place -= 1;
        }
        self.0[place].weight += 1;
        if is_leaf {
            self.parent(place)
        } else {
            former_parent
        }
    }

    fn vitter(&mut self, leaf: usize) {
        let is_rival = |node: &Node| node.children.is_none() && node.weight == self.0[leaf].weight;
        let highest = self.0.iter().position(is_rival).unwrap();
        self.0.swap(leaf, highest);
        let waits = highest + 2 == self.0.len();
        let mut next = if waits {
            self.parent(highest)
        } else {
            Some(highest)
        };
        while let Some(place) = next {
            next = self.slide_and_add(place);
        }
        if waits {
            self.slide_and_add(highest);
        }
    }
}

pub(super) fn adaptive_huffman(message: &[usize], size: usize, is_vitter: bool) -> String {
    let exponent = size.ilog2() as usize;
    let rest = size - (1 << exponent);
    let mut tree = Adaptive(vec![Node::default()]);
    let mut bits = String::new();
    for &letter in message {
        let nyt = tree.0.len() - 1;
        let known = tree.0.iter().position(|node| node.letter == Some(letter));
        bits += &tree.path(known.unwrap_or(nyt));
        if known.is_none() {
            bits += &if letter < 2 * rest {
                binary(letter, exponent + 1)
            } else {
                binary(letter - rest, exponent)
            };
            tree.0[nyt].children = Some([nyt + 2, nyt + 1]);
            tree.0.extend([
                Node {
                    letter: Some(letter),
                    ..Node::default()
                },
                Node::default(),
            ]);
        }
        let leaf = known.unwrap_or(nyt + 1);
        if is_vitter {
            tree.vitter(leaf)
        } else {
            tree.fgk(leaf)
        }
    }
    bits
}

//! Grows the grammar symbol by symbol, and mends it until both of Sequitur's properties hold.

use hashbrown::HashMap;

use super::grammar::{Grammar, Item};
use crate::coding_core::base::Symbol;

type Link = usize;
pub(super) type Pair = [Item; 2];

/// What was done to mend the grammar. Rules are numbered as they are made.
#[derive(Clone, Copy)]
pub(super) enum Mend {
    Made(usize, Pair),
    Reused(usize, Pair),
    Dissolved(usize),
}

/// Each body is a ring of nodes, closed by a guard.
#[derive(Clone, Copy)]
struct Node {
    role: Role,
    previous: Link,
    next: Link,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Item(Item),
    Guard(usize),
    Removed,
}

struct Rule {
    guard: Link,
    uses: usize,
    /// The exclusive or of the nodes that use it: with one use left, that node.
    users: Link,
}

#[derive(Default)]
pub(super) struct Builder {
    nodes: Vec<Node>,
    rules: Vec<Rule>,
    /// Where each pair starts. Of two that overlap, it has one.
    pairs: HashMap<Pair, Link>,
    /// Nodes whose pair may stand twice.
    unchecked: Vec<Link>,
    /// Rules that may be used only once.
    underused: Vec<usize>,
}

impl Builder {
    pub(super) fn new() -> Self {
        let mut builder = Self::default();
        builder.add_rule();
        builder
    }

    pub(super) fn push(&mut self, symbol: Symbol) -> Vec<Mend> {
        let last = self.nodes[self.rules[0].guard].previous;
        self.insert_after(last, Item::Symbol(symbol));
        let mut mends = Vec::new();
        loop {
            if let Some(rule) = self.underused.pop() {
                mends.extend(self.dissolve_if_underused(rule));
            } else if let Some(node) = self.unchecked.pop() {
                mends.extend(self.check(node));
            } else {
                return mends;
            }
        }
    }

    /// The rules in the order of their first use, breadth first, and the number with which each
    /// was made.
    pub(super) fn grammar(&self) -> (Grammar, Vec<usize>) {
        let mut order = vec![0];
        let mut numbers = vec![0; self.rules.len()];
        let mut bodies = Vec::new();
        while let Some(&rule) = order.get(bodies.len()) {
            let mut body = Vec::new();
            let mut node = self.nodes[self.rules[rule].guard].next;
            while let Some(mut item) = self.item(node) {
                if let Item::Rule(used) = &mut item {
                    if numbers[*used] == 0 {
                        numbers[*used] = order.len();
                        order.push(*used);
                    }
                    *used = numbers[*used];
                }
                body.push(item);
                node = self.nodes[node].next;
            }
            bodies.push(body);
        }
        (Grammar { bodies }, order)
    }

    fn item(&self, node: Link) -> Option<Item> {
        match self.nodes[node].role {
            Role::Item(item) => Some(item),
            Role::Guard(_) | Role::Removed => None,
        }
    }

    fn pair(&self, node: Link) -> Option<Pair> {
        Some([self.item(node)?, self.item(self.nodes[node].next)?])
    }

    fn add_node(&mut self, role: Role) -> Link {
        let own = self.nodes.len();
        self.nodes.push(Node {
            role,
            previous: own,
            next: own,
        });
        own
    }

    fn add_rule(&mut self) -> usize {
        let guard = self.add_node(Role::Guard(self.rules.len()));
        self.rules.push(Rule {
            guard,
            uses: 0,
            users: 0,
        });
        self.rules.len() - 1
    }

    /// Before the pair at a node is broken. One that overlaps it must then take its place.
    fn forget(&mut self, node: Link) {
        if let Some(pair) = self.pair(node)
            && self.pairs.get(&pair) == Some(&node)
        {
            self.pairs.remove(&pair);
            self.unchecked
                .extend([self.nodes[node].previous, self.nodes[node].next]);
        }
    }

    fn join(&mut self, left: Link, right: Link) {
        self.nodes[left].next = right;
        self.nodes[right].previous = left;
        self.unchecked.push(left);
    }

    fn insert_after(&mut self, left: Link, item: Item) -> Link {
        let node = self.add_node(Role::Item(item));
        if let Item::Rule(rule) = item {
            self.rules[rule].uses += 1;
            self.rules[rule].users ^= node;
        }
        self.forget(left);
        self.join(node, self.nodes[left].next);
        self.join(left, node);
        node
    }

    fn remove(&mut self, node: Link) {
        let Node {
            previous,
            next,
            role,
        } = self.nodes[node];
        self.forget(previous);
        self.forget(node);
        if let Role::Item(Item::Rule(rule)) = role {
            self.rules[rule].uses -= 1;
            self.rules[rule].users ^= node;
            self.underused.push(rule);
        }
        self.nodes[node].role = Role::Removed;
        self.join(previous, next);
    }

    fn replace_pair(&mut self, node: Link, rule: usize) {
        let Node { previous, next, .. } = self.nodes[node];
        self.remove(next);
        self.remove(node);
        self.insert_after(previous, Item::Rule(rule));
    }

    /// The rule whose whole body is the pair at a node.
    fn rule_of_pair(&self, node: Link) -> Option<usize> {
        let Node { previous, next, .. } = self.nodes[node];
        match self.nodes[previous].role {
            Role::Guard(rule) if rule != 0 && self.nodes[next].next == previous => Some(rule),
            _ => None,
        }
    }

    /// Another place of the same pair that does not overlap this one.
    fn twin(&mut self, node: Link, pair: Pair) -> Option<Link> {
        let known = *self.pairs.entry(pair).or_insert(node);
        let Node { previous, next, .. } = self.nodes[known];
        let beyond = match node {
            _ if node == known => return None,
            _ if node == next => previous,
            _ if node == previous => next,
            _ => return Some(known),
        };
        (self.pair(beyond) == Some(pair)).then_some(beyond)
    }

    fn check(&mut self, node: Link) -> Option<Mend> {
        let pair = self.pair(node)?;
        let twin = self.twin(node, pair)?;
        for (body, other) in [(twin, node), (node, twin)] {
            if let Some(rule) = self.rule_of_pair(body) {
                self.replace_pair(other, rule);
                self.unchecked.push(body);
                return Some(Mend::Reused(rule, pair));
            }
        }
        let rule = self.add_rule();
        let first = self.insert_after(self.rules[rule].guard, pair[0]);
        self.insert_after(first, pair[1]);
        self.replace_pair(twin, rule);
        self.replace_pair(node, rule);
        Some(Mend::Made(rule, pair))
    }

    fn dissolve_if_underused(&mut self, rule: usize) -> Option<Mend> {
        let Rule {
            guard,
            uses: 1,
            users: user,
        } = self.rules[rule]
        else {
            return None;
        };
        let Node { previous, next, .. } = self.nodes[user];
        self.remove(user);
        let body = self.nodes[guard];
        self.join(body.previous, next);
        self.join(previous, body.next);
        Some(Mend::Dissolved(rule))
    }
}

:- encoding(utf8).
:- module(grmt_addition, [with_additions/3, addition/4]).
/** <module> Word addition: classifiers, and the words that stand for each constraint

The words are in th/markers.tsv. Besides its constraints every node is looked up under `link`, the word
that joins it to its head, and `kind`, the word that says what sort of thing a name is.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  with_additions(+Repairs, +Frame0, -Frame) is det.
%   Each node has `markers`, and a noun may have a `classifier`. Repairs holds Id-mark(What) for each
%   thing that a reader of the first candidate missed: conditions see it as `marked=What`.
with_additions(Repairs, Frame0, Frame) :- each_node(node_additions(Repairs), Frame0, Frame).

node_additions(Repairs, Node0, Node) :-
    value(Node0, id, 0, Id), findall(What, member(Id-mark(What), Repairs), Marked),
    set(Node0, [marked=Marked], Node1),
    (   classifier(Node1, Classifier) -> set(Node1, [classifier=Classifier], Node2) ; Node2 = Node1 ),
    has(Node2, constraints, Constraints),
    convlist(added(Node2), [link, kind, subject, predicate, size, both, focus|Constraints], Markers),
    set(Node2, [markers=Markers], Node).

added(Node, Key, marker(Key, Before, After)) :-
    marker(Key, Condition, Before, After), meets(Node, Condition), !,
    Before-After \== (-)-(-).

%!  addition(+Node, ?Key, -Before, -After) is nondet.
addition(Node, Key, Before, After) :- holds(Node, markers, marker(Key, Before, After)).

% A noun that is its own classifier, as วัน is, has none.
classifier(Node, Classifier) :-
    has(Node, type, thing), \+ has(Node, counter), sense(Node, Sense),
    (   sense_feature(Sense, cl([Classifier|_])) -> true
    ;   \+ sense_feature(Sense, mass), sense_class(Sense, Class), class_classifier(Class, Classifier)
    ),
    \+ has(Node, thai, Classifier).

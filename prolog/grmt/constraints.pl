:- encoding(utf8).
:- module(grmt_constraints, [constrained/4, constraint_line/2]).
/** <module> Source constraints: what the source marks by inflection, and the target by words or not at all

They are data, in shared/constraints.tsv, and belong to a pair of groups of languages.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  constrained(+From, +To, +Frame0, -Frame) is det.
%   Each node of Frame has its list of `constraints`.
constrained(From, To, Frame0, Frame) :- each_node(node_constraints(From, To), Frame0, Frame).

node_constraints(From, To, Node0, Node) :-
    findall(Name, ( source_constraint(From, To, Name, Condition), meets(Node0, Condition) ), Names),
    list_to_set(Names, Constraints), set(Node0, [constraints=Constraints], Node).

%!  constraint_line(+Frame, -Words) is det.
%   The source as its lemmas, in order, each as Lemma-Constraints.
constraint_line(Frame, Words) :-
    findall(Place-Word, ( subframe(Frame, Node), \+ has(Node, type, gap), placed_word(Node, Place, Word) ),
            Placed),
    keysort(Placed, Sorted), pairs_values(Sorted, Words).

placed_word(Node, First-Rank, Word-[]) :-
    nth1(Rank, [conjunction, preposition, relative, article], Feature), has(Node, Feature, Word),
    Word \== ',',
    aggregate_all(min(Id), ( subframe(Node, Inner), has(Inner, id, Id), Id > 0 ), First).
placed_word(Node, Id-last, Word-Constraints) :-
    has(Node, word, Word), has(Node, id, Id), has(Node, constraints, Constraints).

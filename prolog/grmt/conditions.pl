:- encoding(utf8).
:- module(grmt_conditions, [meets/2, each_node/3, is_any/2, grammatical_subject/2]).
/** <module> The conditions in the tables of constraints, choices and markers

A condition is tests with spaces between them, all of which must hold of a node of the frame.

  | any               | always holds                                                                  |
  | plural            | the node has this constraint, feature, part, dictionary flag or trait/2      |
  | role=object/goal  | the feature has one of these values, or holds one                             |
  | is=human/team     | the node's lemma is one of these, or it is in one of these classes            |
  | word=team         | its lemma is; `thai=` is its chosen Thai, `opens=` and `closes=` its two ends |
  | group=wishes      | its lemma is in this group of th/word_groups.tsv                              |
  | object.is=food    | the test holds of a part in this role; `part.` is any part, `above.` the node |
  |                   | above, and `doer.` the grammatical subject, stated or understood              |
  | !plural           | the test does not hold                                                        |
*/
:- use_module('../lexicon', [remembered/3]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon').

%!  meets(+Node, +Condition:atom) is semidet.
meets(Node, Condition) :-
    remembered(condition(Condition), Tests, tests(Condition, Tests)),
    \+ ( member(Test, Tests), \+ passes(Test, Node) ).

tests(Condition, Tests) :- atomic_list_concat(Texts, ' ', Condition), maplist(test, Texts, Tests).

test(Text, not(Test)) :- atom_concat(!, Rest, Text), !, test(Rest, Test).
test(Text, Test) :-
    atomic_list_concat([Left|Right], =, Text), atomic_list_concat(Path, '.', Left),
    append(Steps, [Name], Path), !,
    (   Right = [Listed]
    ->  atomic_list_concat(Written, /, Listed), maplist(typed, Written, Values), Last = value(Name, Values)
    ;   Last = flag(Name)
    ),
    reverse(Steps, Inward), foldl([Step, Inner, at(Step, Inner)]>>true, Inward, Last, Test).

typed(Written, Value) :- ( atom_number(Written, Value) -> true ; Value = Written ).

passes(not(Test), Node) :- \+ passes(Test, Node).
passes(at(Step, Test), Node) :- reached(Step, Node, Other), passes(Test, Other), !.
passes(flag(Name), Node) :- flagged(Name, Node), !.
passes(value(Name, Values), Node) :- valued(Name, Node, Values), !.

reached(above, Node, Above) :- !, has(Node, above, Above).
reached(part, Node, Part) :- !, part(Node, _, Part).
reached(doer, Node, Doer) :- !, ( grammatical_subject(Node, Doer) -> true ; has(Node, understood, Doer) ).
reached(Role, Node, Part) :- part(Node, Role, Part).

flagged(Name, Node) :- holds(Node, constraints, Name).
flagged(Name, Node) :- has(Node, Name, Value), Value \== false, Value \== [].
flagged(Name, Node) :- part(Node, Name, _).
flagged(Name, Node) :- sense_has(Node, Name).
flagged(Name, Node) :- trait(Name, Node).

valued(is, Node, Values) :- !, is_any(Node, Values).
valued(group, Node, Groups) :- !, has(Node, word, Word), member(Group, Groups), listed(Word, Group).
valued(opens, Node, Starts) :- !, has(Node, thai, Thai), member(Start, Starts), atom_concat(Start, _, Thai).
valued(closes, Node, Ends) :- !, has(Node, thai, Thai), member(End, Ends), atom_concat(_, End, Thai).
valued(Feature, Node, Values) :-
    has(Node, Feature, Value),
    (   is_list(Value) -> member(Each, Value) ; Each = Value ),
    (   compound(Each) -> Each =.. Names, member(Name, Names) ; Name = Each ),
    among(Name, Values).

% A lemma of several words is written with `_`.
among(Name, Values) :- memberchk(Name, Values), !.
among(Name, Values) :-
    atom(Name), atomic_list_concat([First, Second|Rest], ' ', Name),
    atomic_list_concat([First, Second|Rest], '_', Joined), memberchk(Joined, Values).

%!  is_any(+Node, +LemmasAndClasses) is semidet.
is_any(Node, Values) :- has(Node, word, Word), among(Word, Values), !.
is_any(Node, Values) :- class_in(Node, Values).

%!  trait(?Name, +Node) is nondet.
%   What a condition may ask that no feature states.
trait(any, _).
trait(negative, Node) :- plays(Node, negative).
trait(negative, Node) :- has(Node, correlative, neither), has(Node, type, thing).
trait(negative, Node) :- part(Node, determiner, Determiner), plays(Determiner, negative).
trait(denied, Clause) :-
    part(Clause, _, Part), trait(negative, Part),
    ( has(Clause, existential, true) -> true ; \+ ( grammatical_subject(Clause, Subject), Subject == Part ) ).
trait(asks, Node) :- has(Node, wh, true), \+ has(Node, free, true).
trait(asks, Node) :- part(Node, determiner, Determiner), plays(Determiner, question).
trait(asks, Node) :-
    part(Node, Role, Part), \+ memberchk(Role, [quotation, link, adnominal]), trait(asks, Part).
trait(early, Node) :- has(Node, above, Above), precedes(Node, Above).
trait(after_subject, Node) :- has(Node, above, Clause), grammatical_subject(Clause, Subject),
    \+ has(Subject, type, gap), precedes(Subject, Node).
trait(bare, Node) :- \+ ( part(Node, _, Part), \+ has(Part, type, gap) ).
trait(heavy, Node) :- weight(Node, Words), Words > 5.
trait(stated, Clause) :- grammatical_subject(Clause, Subject), \+ has(Subject, type, gap).
trait(digits, Node) :- has(Node, form, Form), sub_atom(Form, 0, 1, _, First), char_type(First, digit).
trait(capitalised, Node) :-
    has(Node, word, Word), sub_atom(Word, 0, 1, _, First), char_type(First, upper(_)).
trait(short, Node) :- weight(Node, Words), Words < 8.
trait(split, Node) :- has(Node, thai, Thai), sub_atom(Thai, _, _, _, '_').
trait(subjects_own, Owner) :-
    has(Owner, kind, pronoun), has(Owner, above, Thing), has(Thing, above, Clause), is_clause(Clause),
    \+ has(Thing, surface, subject), reached(doer, Clause, Doer), may_refer(Owner, Doer).
trait(again, Node) :-
    has(Node, above, Head), has(Node, role, Role), part(Head, Role, Other), precedes(Head, Other),
    precedes(Other, Node).

may_refer(Pronoun, Noun) :-
    (   has(Noun, kind, pronoun) -> has(Noun, word, Word), has(Pronoun, word, Word)
    ;   has(Pronoun, person, 3), value(Noun, plural, false, Plural), value(Pronoun, plural, false, Plural),
        \+ ( has(Pronoun, sex, Sex), member(Other, [male, female]), Other \== Sex, sense_has(Noun, Other) )
    ).

%!  grammatical_subject(+Clause, -Subject) is semidet.
grammatical_subject(Clause, Subject) :-
    (   part(Clause, _, Subject), has(Subject, surface, subject) -> true
    ;   part(Clause, subject, Subject), \+ has(Subject, preposition) -> true
    ).

%!  each_node(:Step, +Frame0, -Frame) is det.
%   call(Step, Node0, Node) is done from the top down, and each node has the finished one `above` it.
:- meta_predicate each_node(2, +, -).
each_node(Step, Frame0, Frame) :-
    (   has(Frame0, word), call(Step, Frame0, Stepped) -> true ; Stepped = Frame0 ),
    parts(Stepped, Parts0), maplist(under(Step, Stepped), Parts0, Parts),
    set(Stepped, [parts=Parts], Frame).

under(Step, Above, Part0, Part) :- set(Part0, [above=Above], Placed), each_node(Step, Placed, Part).

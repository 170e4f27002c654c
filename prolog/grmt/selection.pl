:- encoding(utf8).
:- module(grmt_selection, [selected/3]).
/** <module> Word selection, by the classes of the words that a word goes with

In order: a repair, the glossary, the construction (th/choices.tsv), the sense whose restriction is best
met, and the first sense that has no restriction.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  selected(+Repairs, +Frame0, -Frame) is det.
%   Each node has its `sense`, its `thai` and the reason `why`; and `thai_preposition` and
%   `thai_conjunction` where it has those. Repairs holds Id-word(Thai) for a word chosen again.
selected(Repairs, Frame0, Frame) :-
    findall(Word, ( subframe(Frame0, Node), neighbour(Node, Word) ), Words),
    each_node(node_words(Repairs, Words), Frame0, Frame).

neighbour(Node, word{id:Id, word:Word, form:Lower, sense:Sense}) :-
    has(Node, id, Id), Id > 0, has(Node, word, Word), has(Node, sense, Sense),
    value(Node, form, Word, Form), downcase_atom(Form, Lower).

node_words(Repairs, Words, Node0, Node) :-
    has(Node0, senses, Senses), best_sense(Senses, word(Node0, Words), Best, Reason),
    once(own_word(Repairs, Node0, Best, Reason, Sense, Thai, Why)),
    set(Node0, [sense=Sense, thai=Thai, why=Why], Node1),
    preposition(Words, Node1, Node2), conjunction(Node2, Node).

own_word(Repairs, Node, Best, _, Sense, Thai, repair) :-
    has(Node, id, Id), memberchk(Id-word(Thai), Repairs), has(Node, senses, Senses),
    ( member(Sense, [Best|Senses]), sense_template(Sense, Thais), memberchk(Thai, Thais) ; Sense = Best ).
own_word(_, _, Sense, _, Sense, Thai, glossary) :- sense_feature(Sense, glossary), usual(Sense, Thai).
own_word(_, Node, sense(Word, Part, Thais, Class, Features), _, Sense, Thai, construction(Condition)) :-
    has(Node, word, Lemma), has(Node, pos, Own), choice(Lemma, Own, Condition, Thai), meets(Node, Condition),
    delete(Thais, Thai, Others), Sense = sense(Word, Part, [Thai|Others], Class, Features).
own_word(_, _, Sense, Reason, Sense, Thai, Reason) :- usual(Sense, Thai).

usual(Sense, Thai) :- sense_template(Sense, [Thai|_]).

% The preposition that a word governs is in that word's entry.
preposition(Words, Node0, Node) :-
    has(Node0, preposition, Preposition), !,
    (   has(Node0, above, Above), \+ ( Preposition \== of, class_of(Node0, time), \+ is_adjective(Above) ),
        governed(Above, Preposition, Thai), \+ precedes(Node0, Above)
    ->  true
    ;   choice(Preposition, prep, Condition, Thai), meets(Node0, Condition)
    ->  true
    ;   member(Part, [prep, conj, adv]), english_senses(Preposition, Part, Senses), Senses \== []
    ->  best_sense(Senses, preposition(Node0, Words), Sense, _), usual(Sense, Thai)
    ;   atomic_list_concat([First, Second], ' ', Preposition), english_senses(First, prep, [One|_]),
        english_senses(Second, prep, [Other|_])
    ->  usual(One, Opening), usual(Other, Closing), atomic_list_concat([Opening, Closing], '|', Thai)
    ;   Thai = Preposition
    ),
    set(Node0, [thai_preposition=Thai], Node).
preposition(_, Node, Node).

governed(Head, Preposition, Thai) :-
    sense_has(Head, prep(Pairs)), member(Pair, Pairs), atomic_list_concat([Preposition, Thai], :, Pair), !.

conjunction(Node0, Node) :-
    has(Node0, conjunction, Conjunction), Conjunction \== ',', !,
    (   choice(Conjunction, conj, Condition, Thai), meets(Node0, Condition) -> true
    ;   member(Part, [conj, prep, adv]), english_senses(Conjunction, Part, [Sense|_]) -> usual(Sense, Thai)
    ;   Thai = Conjunction
    ),
    (   english_senses(Conjunction, conj, [Own|_]), sense_feature(Own, then([Answer]))
    ->  set(Node0, [thai_conjunction=Thai, answer=Answer], Node)
    ;   set(Node0, [thai_conjunction=Thai], Node)
    ).
conjunction(Node, Node).

%!  best_sense(+Senses, +Place, -Sense, -Reason) is det.
best_sense([Sense], _, Sense, only) :- !.
best_sense(Senses, Place, Sense, Reason) :-
    maplist(scored(Place), Senses, Scored), sort(1, @>=, Scored, [_-(Sense-Reason)|_]).

scored(Place, Sense, Score-(Sense-Reason)) :-
    Sense = sense(_, _, _, _, Features),
    findall(Points-Why, ( member(Feature, Features), met(Feature, Place, Points, Why) ), Met),
    (   sense_feature(Sense, intr), Place = word(Node, _), takes_object(Node) -> Score = -2, Reason = first
    ;   max_member(Score-Reason, Met) -> true
    ;   member(Feature, Features), restriction(Feature, _, _) -> Score = -1, Reason = first
    ;   sense_feature(Sense, intr), Place = word(_, _) -> Score = 1, Reason = no_object
    ;   Score = 0, Reason = first
    ).

takes_object(Clause) :-
    ( part(Clause, object, _) ; part(Clause, quotation, _) ; operator(Clause, passive) ), !.

restriction(Feature, Relation, Fillers) :-
    compound(Feature), Feature =.. [Relation, Fillers], memberchk(Relation, [obj, subj, head, near]).

% A lemma counts for more than a class, a narrow class for more than a wide one, and a word that is
% only near for least.
met(Feature, Place, Points, Reason) :-
    restriction(Feature, Relation, Fillers), related(Relation, Place, Other), has(Other, word, Word),
    (   ( memberchk(Word, Fillers) ; has(Other, form, Form), memberchk(Form, Fillers) )
    ->  Filler = Word, Own = 30
    ;   member(Filler, Fillers), class_of(Other, Filler), class_likeness(Filler, Filler, Depth),
        Own is 10 + Depth
    ),
    (   Relation == near -> Points is Own / 3 ; Points = Own ),
    Reason =.. [Relation, Filler].

related(obj, word(Node, _), Object) :- part(Node, object, Object).
related(obj, preposition(Node, _), Node).
related(subj, word(Node, _), Subject) :- ( part(Node, subject, Subject) ; has(Node, understood, Subject) ).
related(head, word(Node, _), Head) :-
    has(Node, role, Role), memberchk(Role, [adnominal, compound, determiner, adverb]), has(Node, above, Head).
related(head, word(Node, _), Subject) :- has(Node, pos, adj), part(Node, subject, Subject).
related(head, preposition(Node, _), Head) :- has(Node, above, Head).
related(near, Place, Other) :-
    arg(1, Place, Node), arg(2, Place, Words), has(Node, id, Id),
    member(Other, Words), has(Other, id, Near), Near \== Id,
    (   ( has(Other, sense, Sense), sense_part(Sense, Part), memberchk(Part, [noun, name, verb]) )
    ->  abs(Near - Id) =< 10
    ;   abs(Near - Id) =< 3
    ).

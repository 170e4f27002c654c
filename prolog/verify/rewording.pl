:- encoding(utf8).
:- module(verify_rewording, [reworded/3]).
/** <module> Other English for one word: a synonym from its entry, or another of its senses
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module('../transfer/words', [words/2]).

%!  reworded(+Node, -Sense, -Change) is nondet.
%   Sense could stand in Node. A glossary's term, a collocation and a word of the grammar are never changed.
reworded(Node, Sense, Change) :-
    sense(Node, Own), sense_part(Own, Part), memberchk(Part, [noun, verb, adj]),
    \+ sense_feature(Own, glossary), \+ sense_feature(Own, role(_)), \+ has(Node, reason, collocation),
    (   synonym(Own, Sense), Change = synonym
    ;   other_sense(Node, Own, Sense), Change = other_sense
    ).

% A synonym takes the place of the template's opening words, and keeps its slots. So it must govern them as
% the entry's own word does, which is likely of one word for one, and of "look for" before a plain object.
synonym(sense(Key, Part, Own, Class, Features0), sense(Key, Part, Template, Class, Features)) :-
    selectchk(also(Others), Features0, Features1), exclude(derived_form, Features1, Features),
    partition(atomic, Own, Old, Slots), append(Old, Slots, Own), \+ memberchk(noun(_), Slots),
    Old = [First|_], \+ memberchk(First, [be, to]),
    limit(2, member(Other, Others)), words(Other, New), \+ says_less(New, Old),
    ( Part == noun -> true ; Old = [_], ( New = [_] -> true ; Slots = [slot(obj, [], _)] ) ),
    append(New, Slots, Template).

derived_form(mod(_)).

% The model is of speech, and favours short words that fit almost anywhere: "get" for "receive".
says_less([Word|_], _) :- memberchk(Word, [be, get, do, have, go, thing, much, man]).
says_less(New, Old) :- maplist(letters, [New, Old], [Fewer, More]), Fewer < More.

letters(Words, Count) :- atomic_list_concat(Words, Joined), atom_length(Joined, Count).

% Only where nothing in the sentence chose the sense. A verb's sense also gave its phrases their roles.
other_sense(Node, Own, Sense) :-
    has(Node, reason, commonest), sense_part(Own, Part), Part \== verb,
    limit(2, (   holds(Node, candidates, candidate(_, Sense, _)), Sense \== Own, sense_part(Sense, Part),
                 \+ sense_feature(Sense, role(_)) )),
    forall(( part(Node, _, Filler), has(Filler, slot, Slot), Slot \== subject ),
           sense_slot(Sense, Slot, _, _)).

:- encoding(utf8).
:- module(transfer_serial_verbs, [without_serial_verbs/2]).
/** <module> Korean verbs that do a preposition's work

버스를 타고 가다 is "go by bus", and 컴퓨터를 이용해 만들다 is "make using a computer". What stood in
such a clause before the verb's object is the main verb's.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').

%!  without_serial_verbs(+Clause0, -Clause) is det.
without_serial_verbs(Clause0, Clause) :-
    parts(Clause0, Parts0), select(Linked, Parts0, Parts),
    has(Linked, ending, link(Link)), memberchk(Link, [sequence, cause, and]),
    has(Linked, role, link), has(Linked, tense_carried), \+ has(Linked, quoted),
    has(Linked, operators, Operators), subtract(Operators, [past, honorific], []),
    parts(Linked, Own), append(Before, [Object|After], Own), has(Object, marker, case(obj)),
    \+ ( member(Later, After), has(Later, role, Role), Role \== adverb ),
    \+ ( part(Linked, subject, _), part(Clause0, subject, _) ),
    demoted(Linked, Link, [Object|After], Clause0, Phrase),
    !,
    set(Clause0, [parts=Parts], Clause1),
    foldl(add_part, [Phrase|Before], Clause1, Clause2),
    without_serial_verbs(Clause2, Clause).
without_serial_verbs(Clause0, Clause) :-                % 통계를 보면
    parts(Clause0, Parts0), select(Linked, Parts0, Source, Parts), has(Linked, ending, link(if)),
    has(Linked, word, Word), memberchk(Word, [보, 살펴보]), parts(Linked, [Object]), has(Object, slot, obj),
    class_in(Object, [data, chart, study, outcome, result]), \+ has(Clause0, understood),
    part(Clause0, subject, _), !, unset(Object, slot, Free), set(Free, [role=according_to], Source),
    set(Clause0, [parts=Parts], Clause).
without_serial_verbs(Clause, Clause).

demoted(Linked, Link, Parts, _, Phrase) :-
    Link \== and, has(Linked, word, Word), in_group(Word, verb_of_means),
    set(Linked, [ending=link(using), operators=[], parts=Parts], Using),
    unset(Using, understood, Phrase).
demoted(Linked, Link, [Object], Head, Phrase) :-
    has(Linked, word, Word), class_of(Head, motion),
    (   Word-Link == 타-and, class_of(Object, vehicle)
    ->  ( part(Object, _, _) -> Role = on ; Role = means )
    ;   memberchk(Word-Link-Role,
                  [데리-and-companion, 모시-and-companion, 지나-sequence-past, 찾-sequence-in_search_of])
    ),
    unset(Object, slot, Free), set(Free, [role=Role], Phrase).

:- encoding(utf8).
:- module(participant_differences, [participant_differences/2]).
/** <module> Who does what to whom

Roles are those of the active voice, so a change of voice or of order is no difference.
*/
:- use_module('../correspondence').
:- use_module('../features').
:- use_module('../proplets').

participant_differences(Both, Differences) :-
    findall(Difference,
            (   link(Both, Source, Target, How), memberchk(How, [same, kin, piece]),
                has(Source, type, relation), has(Target, type, relation),
                findall(Played, played(Both, Source, Target, Played), Parts),
                once(misplaced(Source, Target, How, Parts, Difference))
            ),
            Differences).

% One participant, with its role in each text.
played(Both, Source, Target, as(Was, Is, One, Other)) :-
    holds(Source, arguments, Role1-Id), kind_of_role(Role1, Was), word_at(Both, source, Id, One),
    once(( counterpart(Both, source, One, Other, How), How \== opposite, has(Other, id, OtherId),
           has(Target, arguments, Arguments), member(Role2-OtherId, Arguments), kind_of_role(Role2, Is) )).

kind_of_role(subject, subject).
kind_of_role(object, object).
kind_of_role(recipient, goal).
kind_of_role(addressee, goal).
kind_of_role(goal, goal).
kind_of_role(source, source).
kind_of_role(from, source).
kind_of_role(until, goal).
kind_of_role(standard, standard).

misplaced(Source, Target, How, Parts, found(participants, Severity, [Source, A1, B1], [Target, B2, A2], swapped)) :-
    member(as(Was1, Is1, A1, A2), Parts), member(as(Was2, Is2, B1, B2), Parts),
    exchanged(Was1, Is1, Was2, Is2), \+ ( has(A2, id, Id), has(B2, id, Id) ),
    \+ ( has(A1, roots, [Root|_]), has(B1, roots, [Root|_]) ),
    \+ ( Was1 == subject, Was2 \== standard, in_group(Target, symmetric) ),
    (   has(Source, parsed, true), has(Target, parsed, true), plain(Source, Target, How)
    ->  Severity = error
    ;   Severity = warning
    ).
misplaced(Source, Target, same, Parts, found(participants, warning, [Source, One], [Target, Other], role(Was, Is))) :-
    member(as(Was, Is, One, Other), Parts), Was-Is == object-subject,
    has(Source, parsed, true), has(Target, parsed, true), content_word(Source), plain(Source, Target, same),
    holds(Target, arguments, object-_), \+ holds(Source, arguments, subject-0), \+ in_group(Target, symmetric).

% One language's object is often another's recipient: 그에게 전화하다, "call him".
exchanged(subject, Is, Was, subject) :- Is \== subject, Was \== subject, ( Is == Was -> true ; msort([Is, Was], [goal, object]) ).
exchanged(source, goal, goal, source).
exchanged(object, goal, goal, object).

% A verb with a converse among its senses (빌리다: borrow, lend) says nothing sure of its participants.
plain(Source, Target, How) :-
    (   How == same, has(Source, roots, [Root|_]), has(Target, roots, [Root|_]) -> true
    ;   How == same, \+ in_group(Source, converse), \+ in_group(Target, converse), content_word(Source) -> true
    ;   How == same, has(Source, gloss, Gloss), has(Target, gloss, Gloss)
    ).

:- encoding(utf8).
:- module(korean_marking, [marking//3, marker//3]).
/** <module> The postpositions after a phrase

A subject, object or complement that had no marker gets its own.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module(forms).

%!  marking(+Phrase, +Above, +Traits)// is semidet.
marking(Phrase, Above, Traits) -->
    { restored(Phrase, Above, Marker0), value(Phrase, focus, [], Focus),
      partition(before_case(Marker0), Focus, Inner, Outer),
      ( Outer \== [], memberchk(Marker0, [case(가), case(obj)]) -> Marker = none ; Marker = Marker0 ) },
    foldl(focus, Inner),
    (   { Marker == complement, has(Phrase, relation, Meaning) } -> bare_relation(Meaning, Traits)
    ;   marker(Marker, Above, Traits)
    ),
    ( { has(Phrase, free_choice), \+ memberchk(any, Focus) } -> [나/'JX'] ; [] ),
    foldl(focus, Outer).

before_case(_, and_others).
before_case(_, each).
before_case(case(Slot), only) :- memberchk(Slot, [가, obj, 의]).
before_case(modifier(_), only).

focus(Name) --> said(focus, Name, []).

restored(Phrase, Above, Marker) :-
    value(Phrase, marker, none, Own),
    (   has(Phrase, role, complement), sense_has(Above, copula)
    ->  ( has(Above, operators, [not|_]) -> Marker = case(가) ; Marker = complement )
    ;   Own == none, \+ has(Phrase, free_choice), value(Phrase, focus, [], Focus),
        subtract(Focus, [and_others, each], []), has(Phrase, role, Role), own_case(Role, Phrase, Above, Slot)
    ->  Marker = case(Slot)
    ;   Marker = Own
    ).

own_case(subject, _, _, 가).
own_case(object, Phrase, _, obj) :- \+ has(Phrase, ending, nominal(question)).
own_case(complement, _, _, 가).
own_case(quotation, Phrase, _, 로) :- has(Phrase, ending, nominal(_)).
own_case(Role, Phrase, Clause, Slot) :-
    memberchk(Role, [collocate, idiom]), has(Phrase, type, thing), has(Phrase, word, Word),
    sense(Clause, Sense), sense_feature(Sense, words(Words)),
    member(Marked, Words), atom_concat(Word, Particle, Marked),
    memberchk(Particle-Slot, [을-obj, 를-obj, 이-가, 가-가]).

%!  marker(+Marker, +Above, +Traits)// is semidet.
marker(none, _, _) --> [].
marker(complement, _, _) --> [].
marker(case(Slot), _, Traits) --> said(case, Slot, Traits).
marker(conjunction(Name), _, Traits) --> said(conjunction, Name, Traits).
marker(locative(Name), _, Traits) --> said(locative, Name, Traits).
marker(modifier(Name), _, Traits) -->
    ( said(modifier, Name, Traits) -> [] ; bare_relation(Name, Traits), [의/'JKG'] ).
marker(relation(Name), Above, Traits) -->
    (   { \+ listed_form(relation, [Name], Traits, _) }, said(locative, Name, Traits)
    ->  (   { memberchk(every, Traits) } -> []
        ;   { scene_of_action(Name, Above, Traits) } -> [에서/'JKB']
        ;   [에/'JKB']
        )
    ;   { form(relation, [Name], Traits, Pattern0), before_focus(Pattern0, Traits, Pattern) },
        morphemes(Pattern, relation, closed, _)
    ).

% 에 대해, but 에 대해서는.
before_focus(Pattern0, Traits, Pattern) :-
    (   ( memberchk(focused, Traits) ; memberchk(complement, Traits) ), append(Front, [[어|_]], Pattern0)
    ->  append(Front, [[어서]], Pattern)
    ;   Pattern = Pattern0
    ).

bare_relation(Name, Traits) -->
    (   { \+ listed_form(relation, [Name], Traits, _) }, said(locative, Name, Traits) -> []
    ;   marker(relation(Name), _{}, Traits) -> []
    ;   said(case, Name, Traits)
    ).

% One sits 의자 위에, and plays 의자 위에서.
scene_of_action(Name, Clause, Traits) :-
    \+ memberchk(Name,
                 [before, just_before, after, right_after, at_the_time_of, around_time, since, besides,
                  within, per]),
    \+ memberchk(time, Traits), \+ memberchk(time_unit, Traits),
    \+ ( Name == among, memberchk(event, Traits) ), sense(Clause, Sense), \+ sense_slot(Sense, 에, _, _),
    \+ sense_is_any(Sense, [exist, have, put, go, come]), \+ operator(Clause, resultative).

said(Kind, Name, Traits) --> { form(Kind, [Name], Traits, Pattern) }, morphemes(Pattern, Kind, closed, _).

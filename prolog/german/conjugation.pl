:- encoding(utf8).
:- module(german_conjugation, [verb_form/3, verb_entry/4, separable_form/4]).
/** <module> The forms of verbs

An inflection is Tense-Number for a finite form, where Tense is present, past or subjunctive (the past
subjunctive); or `infinitive`, `zu` (an infinitive with "zu"), `participle` or `imperative`.
*/
:- use_module(lexicon).

%!  verb_entry(+Form, -Lemma, -Inflection, -Senses) is nondet.
%   Form is an inflection of a verb in the lexicon.
verb_entry(Form, Lemma, Inflection, Senses) :-
    (   verb_form(Form, Headword, Inflection)
    ;   separable_form(Form, Particle, Base, Inflection), atomic_list_concat([Particle, Base], '|', Headword)
    ),
    german_senses(Headword, verb, Senses), Senses = [sense(Lemma, _, _, _, _)|_].

%!  separable_form(+Form, -Particle, -Base, -Inflection) is nondet.
separable_form(Form, Particle, Base, Inflection) :-
    between(2, 11, Length), sub_atom(Form, 0, Length, After, Particle), After > 2, listed(Particle, particle),
    sub_atom(Form, Length, _, 0, Rest),
    (   atom_concat(zu, Base, Rest), infinitive(Base), Inflection = zu
    ;   verb_form(Rest, Base, Inflection), Inflection \== imperative
    ).

%!  verb_form(+Form, -Infinitive, -Inflection) is nondet.
%   What Form would be if there were such a verb.
verb_form(Form, Infinitive, Inflection) :-
    (   irregular(Form, Infinitive, Inflection) *-> true
    ;   strong(Form, Infinitive, Inflection)
    ;   prefixed(Form, Prefix, Rest),
        (   strong(Rest, Base, Inflection), Inflection \== participle
        ;   ( Whole = Rest ; atom_concat(ge, Rest, Whole) ), strong_stem(Whole, participle, Base),
            Inflection = participle
        ),
        atom_concat(Prefix, Base, Infinitive)
    ;   regular(Form, Infinitive, Inflection), Infinitive-Inflection \== sein-(present-plural)
    ).

prefixed(Form, Prefix, Rest) :-
    between(2, 6, Length), sub_atom(Form, 0, Length, _, First), listed(First, inseparable),
    sub_atom(Form, Length, _, 0, Tail),
    (   Prefix = First, Rest = Tail
    ;   member(Particle, [an, auf]), atom_concat(Particle, Rest, Tail), atom_concat(First, Particle, Prefix)
    ).

:- thread_local stem/3, irregular_form/3.
:- volatile stem/3, irregular_form/3.

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(stem(_, _, _)), retractall(irregular_form(_, _, _)).

tables :- stem(_, _, _), !.
tables :-
    forall(( table_row(german_irregular_verb(Verb, Name, Text)), words(Text, Forms), member(Form, Forms) ),
           (   (   atomic_list_concat([Tense, Number], -, Name) -> Inflection = Tense-Number
               ;   Inflection = Name
               ),
               assertz(irregular_form(Form, Verb, Inflection))
           )),
    forall(( table_row(german_strong_verb(Verb, Present, Past, Participle, Subjunctive)),
             member(Kind-Stem, [present-Present, past-Past, participle-Participle, subjunctive-Subjunctive]),
             \+ Kind-Stem = subjunctive-Past ),
           assertz(stem(Stem, Kind, Verb))).

irregular(Form, Infinitive, Inflection) :- tables, irregular_form(Form, Infinitive, Inflection).
strong_stem(Stem, Kind, Infinitive) :- tables, stem(Stem, Kind, Infinitive).

strong(Form, Infinitive, Inflection) :-
    strong_ending(Ending, Kind, Inflection), atom_concat(Stem, Ending, Form),
    strong_stem(Stem, Kind, Infinitive),
    (   Ending-Inflection = ''-(present-_)
    ->  sub_atom(Stem, _, _, 0, t), \+ atom_concat(Stem, en, Infinitive)
    ;   true
    ).

strong_ending('', past, past-singular).
strong_ending(st, past, past-singular).
strong_ending(en, past, past-plural).
strong_ending(n, past, past-plural).
strong_ending('', participle, participle).
strong_ending(t, present, present-singular).
strong_ending(st, present, present-singular).
strong_ending('', present, present-singular).
strong_ending('', present, imperative).
strong_ending(e, subjunctive, subjunctive-singular).
strong_ending(en, subjunctive, subjunctive-plural).

regular(Form, Form, Inflection) :- infinitive(Form), member(Inflection, [infinitive, present-plural]).
regular(Form, Infinitive, Inflection) :-
    weak_ending(Ending, Inflection), atom_concat(Stem, Ending, Form),
    stem_infinitive(Stem, Ending, Infinitive).
regular(Form, Infinitive, participle) :-
    member(Ending, [t, et]), atom_concat(Marked, Ending, Form),
    (   atom_concat(ge, Stem, Marked)
    ;   Stem = Marked, once(( prefixed(Marked, _, _) ; sub_atom(Marked, _, _, 0, ier) ))
    ),
    stem_infinitive(Stem, Ending, Infinitive).

weak_ending(t, present-singular).
weak_ending(et, present-singular).
weak_ending(te, past-singular).
weak_ending(ete, past-singular).
weak_ending(ten, past-plural).
weak_ending(eten, past-plural).
weak_ending(st, present-singular).
weak_ending(est, present-singular).
weak_ending(test, past-singular).
weak_ending(e, present-singular).
weak_ending('', imperative).

% A stem in d or t takes an e before an ending in t.
stem_infinitive(Stem, Ending, Infinitive) :-
    atom_length(Stem, Length), Length > 1, sub_atom(Stem, _, 1, 0, Last),
    (   sub_atom(Ending, 0, _, _, t) -> \+ memberchk(Last, [d, t])
    ;   sub_atom(Ending, 0, _, _, et) -> memberchk(Last, [d, t, m, n])
    ;   true
    ),
    (   atom_concat(Stem, en, Infinitive)
    ;   sub_atom(Stem, _, 2, 0, End), memberchk(End, [er, el]), atom_concat(Stem, n, Infinitive)
    ).

infinitive(Form) :- member(Ending, [en, ern, eln, tun, sein]), sub_atom(Form, _, _, 0, Ending), !.

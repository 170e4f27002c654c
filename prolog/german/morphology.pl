:- encoding(utf8).
:- module(german_morphology, [with_readings/3, verb_reading/4]).
/** <module> Every reading of a German word

A reading has `cat`, `pos`, `word` and `senses`. The categories are noun (with names), adj, adv, verb, det,
pron, num, prep, conj and mark. A declined word has `cells`, an adjective its `ending`, a verb its
`inflections`, and a compound its earlier `members`.

A word is looked for in the lexicon; then taken apart (word_formation.pl); then guessed from its shape.
*/
:- use_module('../meaning/features').
:- use_module(conjugation).
:- use_module(declension).
:- use_module(lexicon).
:- use_module(numbers).
:- use_module(word_formation).

%!  with_readings(+Place, +Token0, -Token) is det.
%   Place is `first` where a capital may be owed to the start of a sentence, and otherwise `later`.
with_readings(Place, Token0, Token) :-
    has(Token0, shape, Shape), has(Token0, form, Form),
    readings(Shape, Place, Form, Readings), set(Token0, [readings=Readings], Token).

:- thread_local known/3.
:- volatile known/3.

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(known(_, _, _)).

readings(mark, _, Form, [reading{cat:mark, pos:symbol, word:Form, senses:[]}]).
readings(digits, _, Form, [Reading]) :- digits_reading(Form, Reading).
readings(word, Place, Form, Readings) :-
    (   known(Form, Place, Known) -> Readings = Known
    ;   word_readings(Place, Form, Readings),
        (   predicate_property(known(_, _, _), number_of_clauses(Count)), Count > 10 000
        ->  retractall(known(_, _, _))
        ;   true
        ),
        assertz(known(Form, Place, Readings))
    ).

word_readings(Place, Form, Readings) :-
    member(Source, [lexicon, conversion, formation, lemmatiser, shape]),
    findall(Reading, ( spelling(Place, Form, Spelling), reading(Source, Spelling, Reading) ), Readings),
    Readings \== [], !.

spelling(Place, Form, Spelling) :-
    (   Cased = Form
    ;   Place == first, is_capitalised(Form), downcase_atom(Form, Cased)
    ),
    (   Spelling = Cased
    ;   member(Written-Usual, [ß-ss, ss-ß]), atomic_list_concat([Before, After], Written, Cased),
        \+ german_senses(Cased, _, _), atomic_list_concat([Before, After], Usual, Spelling)
    ).

reading(lexicon, Form, Reading) :- closed_reading(Form, Reading).
reading(lexicon, Form, Reading) :-
    (   is_capitalised(Form) -> nominal_reading(Form, Reading) ; open_reading(Form, Reading) ).
reading(lexicon, Form, Reading) :-        % "der Heiligen Stadt"
    is_capitalised(Form), once(noun_entry(Form, _, _, _)), downcase_atom(Form, Lower),
    once(( adjective_entry(Lower, Reading), has(Reading, pos, adj), \+ has(Reading, degree),
           \+ has(Reading, ending, '') )),
    has(Reading, word, Stem), atom_concat(Stem, e, Declined), capitalised(Declined, Noun),
    german_senses(Noun, noun, _).
reading(conversion, Form, Reading) :-
    is_capitalised(Form), downcase_atom(Form, Lower), converted(Lower, Reading).
reading(formation, Form, Reading) :- atom_length(Form, Length), Length < 80, once(formed(Form, Reading)).
reading(lemmatiser, Form, Reading) :-
    lemmatised(Form, Lemma), Lemma \== Form, german_senses(Lemma, Part, Senses),
    (   Part == noun, is_capitalised(Form) -> noun_reading(Lemma, _, Senses, Reading)
    ;   Part == adj -> adjective_reading(Form, Lemma, Senses, Reading)
    ).
reading(shape, Form, Reading) :- guessed(Form, Reading).

closed_reading(Form, Reading) :-
    table_row(german_pronoun(Form, Lemma, CaseText, SlotText, Person)),
    words(CaseText, Cases), words(SlotText, Slots), cells(Cases, Slots, Cells),
    once(( german_senses(Lemma, pron, Senses) ; german_senses(Lemma, det, Senses) )),
    Reading = reading{cat:pron, pos:pron, kind:pronoun, word:Lemma, senses:Senses, cells:Cells,
                      person:Person}.
closed_reading(Form, reading{cat:det, pos:det, word:Lemma, senses:Senses, cells:Cells, paradigm:Paradigm}) :-
    ( sub_atom(Form, 0, _, _, 'Ihr') -> downcase_atom(Form, Lower) ; Lower = Form ),
    determiner(Lower, Lemma, Paradigm, Cells), german_senses(Lemma, det, Senses).
closed_reading(Form, Reading) :-
    numeral_reading(Form, Number),
    (   has(Number, ordinal), adjective_stem(Form, Stem, positive, _), german_senses(Stem, adj, Senses)
    ->  set(Number, [senses=Senses], Reading)
    ;   Reading = Number
    ).

nominal_reading(Form, Reading) :-
    noun_entry(Form, Lemma, Cells, Senses), noun_reading(Lemma, Cells, Senses, Reading).
nominal_reading(Form, Reading) :-
    member(Ending, ['', s, n]), atom_concat(Lemma, Ending, Form), german_senses(Lemma, name, Senses),
    name_reading(Lemma, Ending, Senses, Reading).

open_reading(Form, reading{cat:Category, pos:Part, word:Form, senses:Senses}) :-
    german_senses(Form, Part, Senses), memberchk(Part-Category, [adv-adv, intj-adv, prep-prep, conj-conj]).
open_reading(Form, Reading) :-
    bagof(Inflection, verb_entry(Form, Lemma, Inflection, Senses), Inflections),
    verb_reading(Lemma, Inflections, Senses, Reading).
open_reading(Form, Reading) :- adjective_entry(Form, Reading).

%!  verb_reading(+Lemma, +Inflections, +Senses, -Reading) is det.
verb_reading(Lemma, Inflections, Senses,
             reading{cat:verb, pos:verb, word:Lemma, senses:Senses, inflections:Set}) :-
    list_to_set(Inflections, Set).

% A capital makes a noun of an infinitive, an adjective or a numeral, and marks an adjective in a name.
converted(Word, Reading) :-
    once(verb_entry(Word, _, infinitive, Senses)), cells([nom, acc, dat], [n], Cells),
    capitalised(Word, Lemma),
    noun_reading(Lemma, Cells, Senses, Reading).
converted(Word, Reading) :-
    atom_concat(Infinitive, s, Word), once(verb_entry(Infinitive, _, infinitive, Senses)),
    capitalised(Infinitive, Lemma), noun_reading(Lemma, [gen-n], Senses, Reading).
converted(Word, Reading) :-
    once(( adjective_entry(Word, Adjective), \+ has(Adjective, ending, '') )),
    (   Reading = Adjective
    ;   has(Adjective, senses, Senses), capitalised(Word, Lemma), noun_reading(Lemma, _, Senses, Reading)
    ).
converted(Word, Reading) :- numeral_reading(Word, Reading).

guessed(Form, Reading) :-
    ( is_capitalised(Form) ; \+ plain_word(Form) ), !,
    (   downcase_atom(Form, Lower), listed(Ending, noun_ending), sub_atom(Lower, Before, _, 0, Ending),
        Before > 3
    ->  ( lemmatised(Form, Lemma) -> true ; Lemma = Form ),
        guessed_senses(Lemma, noun, shape, [], Senses), noun_reading(Lemma, _, Senses, Reading)
    ;   guessed_senses(Form, name, shape, [], Senses), name_reading(Form, '', Senses, Reading)
    ).
guessed(Form, Reading) :-
    lemmatised(Form, Lemma),
    findall(Inflection, verb_shape(Form, Lemma, Inflection), Inflections), Inflections \== [],
    guessed_senses(Lemma, verb, shape, [], Senses), verb_reading(Lemma, Inflections, Senses, Reading).
guessed(Form, Reading) :-
    (   lemmatised(Form, Lemma) -> true
    ;   ending_cells(Ending, _), atom_concat(Lemma, Ending, Form) -> true
    ;   Lemma = Form
    ),
    guessed_senses(Lemma, adj, shape, [], Senses), adjective_reading(Form, Lemma, Senses, Reading).

verb_shape(Form, Lemma, Inflection) :-
    (   verb_form(Form, Lemma, Inflection)
    ;   separable_form(Form, Particle, Base, Inflection), atom_concat(Particle, Base, Lemma)
    ).

plain_word(Form) :- downcase_atom(Form, Form), atom_length(Form, Length), Length > 3.

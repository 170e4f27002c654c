:- encoding(utf8).
:- module(transfer_words,
          [ english/3,                  % +Frame, +Env, -Words
            english_or_synonym/3,       % +Frame, +Env, -Phrase
            agreeing/3,                 % +Env, +Word0, -Word
            words/2,                    % +Text, -Words
            relation_words/2,           % +Role, -Words
            marked_guess/4,             % +Frame, +Env, +Phrase0, -Phrase
            notes/2,                    % +Frame, -Phrase
            unique/1,                   % +Adjective
            quotation_marks/3,          % +Frame, -Open, -Close
            listed/3                    % +Phrases, +Conjunction, -Phrase
          ]).
/** <module> The English of single words and roles
*/
:- use_module('../lexicon', [english_relation/2, in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(pronouns).

%!  english(+Frame, +Env, -Words) is det.
%   The words of Frame's sense, without its slots.
english(Frame, Env, Words) :-
    sense(Frame, Sense), sense_template(Sense, Template),
    (   has(Frame, category, symbol), Template = [Mark], memberchk(Mark, ['"', '“', '”', '\'', '‘', '’'])
    ->  ( has(Frame, id, 1) -> Words = [open_quote] ; Words = [close_quote] )
    ;   has(Frame, category, symbol), Template = [Bracket], memberchk(Bracket, ['(', ')', '[', ']'])
    ->  Words = [Bracket]
    ;   sense_feature(Sense, literal) -> Template = [Text], Words = [verbatim(Text)]
    ;   Template == [-] -> Words = []
    ;   include(atomic, Template, Written), maplist(agreeing(Env), Written, Plain),
        marked_guess(Frame, Env, Plain, Words)
    ).

%!  english_or_synonym(+Frame, +Env, -Phrase) is det.
%   As english/3, but usage may prefer another of the sense's one-word translations.
english_or_synonym(Frame, Env, Phrase) :-
    english(Frame, Env, Words),
    (   Words = [Word], atom(Word), downcase_atom(Word, Word), sense_has(Frame, also(Others)),
        has(Frame, id, Id),
        findall(150-[Other], ( limit(2, member(Other, Others)), \+ sub_atom(Other, _, _, _, ' ') ), Synonyms),
        Synonyms \== []
    ->  Phrase = either(synonym(Id), [0-Words|Synonyms])
    ;   Phrase = Words
    ).

%!  marked_guess(+Frame, +Env, +Words0, -Words) is det.
%   With the option mark_unknown, a guessed word is written *so.
marked_guess(Frame, Env, [First|Others], [Marked|Others]) :-
    has(Env, mark_unknown, true), sense_has(Frame, guessed(_)), !,
    atom_concat(*, First, Marked).
marked_guess(_, _, Words, Words).

%!  agreeing(+Env, +Word0, -Word) is det.
%   "One's" and "oneself" follow the subject.
agreeing(Env, 'one\'s', Word) :- !, own_pronoun(Env, Pronoun), pronoun_form(Pronoun, possessive, Word).
agreeing(Env, oneself, Word) :- !, own_pronoun(Env, Pronoun), pronoun_form(Pronoun, reflexive, Word).
agreeing(_, Word, Word).

words(-, []) :- !.
words(Text, Words) :- atomic_list_concat(Words, ' ', Text).

relation_words(Role, Words) :-
    (   english_relation(Role, Text) -> words(Text, Words) ; atomic_list_concat(Words, '_', Role) ).

%!  unique(+Adjective) is semidet.
%   A noun with this adjective takes "the".
unique(Word) :- in_group(Word, unique_adjective).

%!  notes(+Frame, -Phrase) is det.
%   Frame's brackets, which were translated apart.
notes(Frame, Phrase) :- value(Frame, notes, [], Notes), maplist(note, Notes, Phrase).

note(Open-Text, [Open, verbatim(Text), Close]) :-
    ( Open == '[' -> Close = ']' ; Close = ')' ), Open \== '（', !.
note(_-Text, ['(', verbatim(Text), ')']).

%!  quotation_marks(+Frame, -Open, -Close) is det.
%   A quotation that runs on from another sentence, or into one, has a single mark.
quotation_marks(Frame, Open, Close) :-
    (   \+ has(Frame, quoted) -> Open = [], Close = []
    ;   has(Frame, quoted, opening) -> Open = open_quote, Close = []
    ;   has(Frame, quoted, closing) -> Open = [], Close = close_quote
    ;   Open = open_quote, Close = close_quote
    ).

%!  listed(+Phrases, +Conjunction, -Phrase) is det.
%   A and B; A, B and C.
listed([Only], _, Only) :- !.
listed([First, Last], Conjunction, [First, Conjunction, Last]) :- !.
listed([First|Others], Conjunction, [First, ',', Rest]) :- listed(Others, Conjunction, Rest).

:- encoding(utf8).
:- module(thai_lexicon,
          [ english_senses/3,           % +Lemma, +PartOfSpeech, -Senses
            english_senses/2,           % +Lemma, -Senses
            thai_senses/2,              % +Thai, -Senses
            segments/3,                 % +Text, +Names, -Words
            thai_frequency/2,           % +Thai, -Count
            class_classifier/2,         % +Class, -Classifier
            is_classifier/1,            % +Thai
            marker/4,                   % +Key, -Condition, -Before, -After
            choice/4,                   % +Lemma, +PartOfSpeech, -Condition, -Thai
            slot/3,                     % +HeadType, -Condition, -Slot
            derivation/4,               % +PartOfSpeech, -Affix, -BasePart, -Pattern
            source_constraint/4,        % +From, +To, -Constraint, -Condition
            function_word/3,            % +Thai, -Category, -Meaning
            listed/2,                   % +Word, +Group
            pronunciation/2, loanword/2, thai_consonant/4, thai_vowel/5, letter_sounds/3
          ]).
/** <module> The Thai grammar's only way to words

Every relation here is answered through ext/1. A sense is sense(English, PartOfSpeech, Thai, Class,
Features), where Thai lists the word to generate and then the other acceptable ones.
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon', [lineage/2, remembered/3]).

%!  english_senses(+Lemma, -Senses) is det.
%!  english_senses(+Lemma, +PartOfSpeech, -Senses) is det.
%   Commonest first.
english_senses(Lemma, Senses) :-
    findall(sense(Lemma, P, T, C, F), ext(en_th(Lemma, P, T, C, F)), Senses).

english_senses(Lemma, Part, Senses) :-
    findall(sense(Lemma, P, T, C, F), ( ext(en_th(Lemma, P, T, C, F)), P == Part ), Senses).

%!  thai_senses(+Thai, -Senses) is det.
%   The senses that Thai can express: first those for which it is the usual word.
thai_senses(Thai, Senses) :-
    findall(Rank-sense(English, P, T, C, F),
            ( ext(english_for(Thai, English)), ext(en_th(English, P, T, C, F)),
              once(( nth1(Rank, T, Written), opens_with(Written, Thai) )) ),
            Ranked),
    keysort(Ranked, Sorted), pairs_values(Sorted, Senses).

opens_with(Thai, Thai) :- !.
opens_with(Written, Thai) :-
    split_string(Written, "_", " ", Pieces), member(Piece, Pieces), Piece \== "", !, atom_string(Thai, Piece).

%!  segments(+Text, +Names, -Words) is det.
%   Words make up Text, spaces and all. Names are words that the dictionary may lack.
segments(Text, Names, Words) :-
    atom_string(Atom, Text), once(ext_uncached(thai_words(Atom, Names, Words))).

%!  thai_frequency(+Thai, -Count) is det.
%   How often the Thai National Corpus has this word.
thai_frequency(Thai, Count) :- once(ext(thai_frequency(Thai, Count))).

%!  class_classifier(+Class, -Classifier) is semidet.
%   From the nearest class above that has one. `-` says that such nouns count themselves.
class_classifier(Class, Classifier) :-
    lineage(Class, Lineage), member(Ancestor, Lineage), ext(thai_classifier(Ancestor, Found)), !,
    Found \== (-), Classifier = Found.

is_classifier(Thai) :- listed(Thai, classifier).

marker(Key, Condition, Before, After) :-
    ext(thai_marker(Key, C, B, A)), C-B-A = Condition-Before-After.

choice(Lemma, Part, Condition, Thai) :-
    ext(thai_choice(Lemma, P, Condition, Thai)), memberchk(P, [Part, any]).

slot(Type, Condition, Slot) :- ext(thai_slot(Type, Condition, Slot)).

derivation(Part, Affix, BasePart, Pattern) :- ext(thai_derivation(Part, Affix, BasePart, Pattern)).

%!  source_constraint(+From, +To, -Constraint, -Condition) is nondet.
%   What the group of the language From marks in a way that the group of To does not.
source_constraint(From, To, Constraint, Condition) :-
    remembered(constraints(From, To), Rows,
               findall(Name-If, ( ext(language_group(From, Source)), ext(language_group(To, Target)),
                                  ext(source_constraint(Source, Target, Name, If)) ), Rows)),
    member(Constraint-Condition, Rows).

function_word(Thai, Category, Meaning) :-
    ext(thai_function_word(Thai, C, M)), C-M = Category-Meaning.

%!  listed(+Word, +Group) is semidet.
%   Word is under Group in th/word_groups.tsv.
listed(Word, Group) :-
    remembered(thai_group(Group), Words,
               findall(W, ( ext(thai_group(Group, Text)), atomic_list_concat(Ws, ', ', Text), member(W, Ws) ),
                       Words)),
    memberchk(Word, Words).

pronunciation(Word, Phones) :- ext(pronunciation(Word, Phones)).
loanword(English, Thai) :- ext(thai_loanword(English, Thai)).
thai_consonant(Sound, First, Later, Final) :- ext(thai_consonant(Sound, First, Later, Final)).
thai_vowel(Sound, Letter, Open, Closed, BeforeR) :- ext(thai_vowel(Sound, Letter, Open, Closed, BeforeR)).
letter_sounds(Letters, Before, Sounds) :- ext(letter_sounds(Letters, Before, Sounds)).

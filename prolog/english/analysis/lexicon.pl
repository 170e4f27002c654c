:- encoding(utf8).
:- module(english_lexicon,
          [ word_facts/2,               % +Word, -Facts
            word_senses/3,              % +Lemma, +PartOfSpeech, -Senses
            listed_as/2,                % +Lemma, ?PartOfSpeech
            name_class/2,               % +Name, -Class
            phrases_from/2,             % +FirstWord, -Phrases
            tagger_readings/2,          % +Request, -Readings
            phrase_role/4               % +Preposition, +NounClass, +VerbClass, -Role
          ]).
/** <module> English analysis's only way to words

The tables under dictionaries/en/analysis/ describe their own columns.
*/
:- use_module('../../dprolog/ext').
:- use_module('../../lexicon', [name_spelled/3, remembered/3]).
:- use_module('../../meaning/senses', [is_a/2]).

%!  word_facts(+Word, -Facts) is det.
%   All that the small tables say of a word in lower case. A fact is the name of a group, or one of
%   tags(Tags), lemma(Lemma), number(Kind, Value), link(Meaning), role(NounClass, VerbClass, Role),
%   pronoun(Subject, Person, Number, Sex, Case) and opens(LaterWords, Expression, Tag).
word_facts(Word, Facts) :-
    remembered(english_words, Index, word_index(Index)),
    (   trie_lookup(Index, Word, Found) -> Facts = Found ; Facts = [] ).

word_index(Index) :-
    findall(Word-Fact, word_fact(Word, Fact), Pairs),
    keysort(Pairs, Sorted), group_pairs_by_key(Sorted, Groups),
    trie_new(Index),
    forall(member(Word-Facts, Groups), trie_insert(Index, Word, Facts)).

word_fact(Word, Group) :- ext(english_group(Group, Words)), among(Word, Words).
word_fact(Word, lemma(Lemma)) :- ext(english_lemma(Lemma, Words)), among(Word, Words).
word_fact(Word, link(Meaning)) :- ext(english_conjunction(Meaning, Words)), among(Word, Words).
word_fact(Word, number(Kind, Value)) :- ext(english_number(Word, Kind, Value)).
word_fact(Word, role(Noun, Verb, Role)) :- ext(english_role(Words, Noun, Verb, Role)), among(Word, Words).
word_fact(Word, Fact) :-
    ext(english_closed(Tags, Words)), among(Entry, Words),
    atomic_list_concat([Word|Later], ' ', Entry),
    (   Later == [] -> Fact = tags(Tags)
    ;   atomic_list_concat([Tag|_], ' ', Tags), Fact = opens(Later, Entry, Tag)
    ).
word_fact(Word, pronoun(Subject, Person, Number, Sex, Case)) :-
    ext(english_pronoun(Subject, Person, Number, Sex, Object, Possessive, Independent, Reflexive)),
    member(Case-Form, [ subject-Subject, object-Object, possessive-Possessive, independent-Independent,
                        reflexive-Reflexive ]),
    Form \== (-), downcase_atom(Form, Word).

among(Word, Text) :- atomic_list_concat(Words, ', ', Text), member(Word, Words).

%!  word_senses(+Lemma, +PartOfSpeech, -Senses) is det.
%   Commonest first. One request serves every part of speech.
word_senses(Lemma, Part, Senses) :-
    findall(sense(Lemma, P, T, C, F), ( ext(en_th(Lemma, P, T, C, F)), P == Part ), Senses).

%!  listed_as(+Lemma, ?PartOfSpeech) is semidet.
listed_as(Lemma, Part) :- ext(en_th(Lemma, P, _, _, _)), P = Part, !.

%!  name_class(+Name, -Class) is semidet.
%   The Korean lexicon spells more names than the Thai one lists.
name_class(Name, Class) :- once(name_spelled(Name, Class, _)).

%!  phrases_from(+FirstWord, -Phrases) is det.
%   Each is phrase(LaterWords, Headword, PartOfSpeech), in lower case and longest first.
phrases_from(First, Phrases) :-
    findall(Length-phrase(Later, Headword, Part),
            ( ext(english_phrase(First, Headword, Part)),
              downcase_atom(Headword, Lower), atomic_list_concat([_|Later], ' ', Lower), length(Later, Length) ),
            Pairs),
    (   Pairs == [] -> Phrases = [] ; sort(1, @>=, Pairs, Sorted), pairs_values(Sorted, Phrases) ).

%!  tagger_readings(+Request, -Readings) is det.
%   See kemts/relations/english.
tagger_readings(Request, Readings) :- once(ext_uncached(english_readings(Request, Readings))).

%!  phrase_role(+Preposition, +NounClass, +VerbClass, -Role) is det.
phrase_role(Preposition, Noun, Verb, Role) :-
    word_facts(Preposition, Facts),
    (   member(role(NounClass, VerbClass, Found), Facts), is_a(Noun, NounClass), is_a(Verb, VerbClass)
    ->  Role = Found
    ;   atomic_list_concat(Words, ' ', Preposition), atomic_list_concat(Words, '_', Role)
    ).

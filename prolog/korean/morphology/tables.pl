:- encoding(utf8).
:- module(korean_tables,
          [ ending/5, ending_contraction/4, postposition/5, auxiliary_stem/4, affix/3,
            contraction/3, word_cost/3, syllables/3, neighbours/3,
            sense_features/3, tagged/2, dictionary_version/1
          ]).
/** <module> The relations that Korean morphology asks the dictionary for

Each table's columns are described at the top of its file under dictionaries/ko/.
*/
:- use_module('../../dprolog/ext').
:- use_module('../../lexicon/lookup').

ending(Key, Long, Tag, Hosts, Cost) :- ext(ending(Key, Long, Tag, Hosts, Cost)).
ending_contraction(Long, Morphemes, Hosts, Cost) :-
    ext(ending_contraction(Long, Morphemes, Hosts, Cost)).
postposition(Key, Long, Tag, Hosts, Cost) :- ext(postposition(Key, Long, Tag, Hosts, Cost)).
auxiliary_stem(Key, Host, Endings, Cost) :- ext(auxiliary_stem(Key, Host, Endings, Cost)).
affix(Key, Tag, Cost) :- ext(affix(Key, Tag, Cost)).
contraction(Form, Morphemes, Cost) :- ext(contraction(Form, Morphemes, Cost)).
word_cost(Key, Tag, Cost) :- ext(word_cost(Key, Tag, Cost)).
syllables(Kind, Cost, Syllables) :- ext(syllables(Kind, Cost, Syllables)).
neighbours(Left, Right, Cost) :- ext(neighbours(Left, Right, Cost)).

sense_features(Key, PartOfSpeech, Features) :-
    key_entries(Key, Entries),
    member(entry(_, Found, _, _, Features), Entries),
    Found == PartOfSpeech.

%!  tagged(+Text, -Runs) is det.
%   The tagger's token(Start, End, Morphemes) terms for each run of Hangul in Text.
tagged(Text, Runs) :-
    atom_string(Sentence, Text),
    once(ext_uncached(tagged(Sentence, Runs))).

%!  dictionary_version(-Version) is det.
%   Costs a request only after ext/1 has dropped its cache.
dictionary_version(Version) :- once(ext(dictionary_version(Version))).

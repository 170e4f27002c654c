:- encoding(utf8).
:- module(lexicon,
          [ entry/5,                    % +Key, ?PartOfSpeech, ?Template, ?Class, ?Features
            name_spelled/3,             % +English, -Class, -Features
            glossary_key/2,             % +Initial, -Key
            class/2,                    % +Class, -Parent
            lineage/2,                  % +Class, -Classes
            in_group/2,                 % +Word, +Group
            postposition_pattern/3, auxiliary_pattern/2, ending_pattern/4, postposition_meaning/4,
            plain_form/4, full_form/2,
            english_operator/2, english_link/4, english_relation/2,
            usage/2,                    % +Wordings, -Costs
            remembered/3                % +Key, -Value, :Goal
          ]).
/** <module> The grammar's only way to words

Every relation here is answered by DProlog through ext/1. The dictionary is never consulted.
*/
:- use_module(dprolog/ext).

%!  entry(+Key, ?PartOfSpeech, ?Template, ?Class, ?Features) is nondet.
%   The senses of a word, commonest first. One request serves every part of speech.
entry(Key, PartOfSpeech, Template, Class, Features) :-
    ext(entry(Key, P, T, C, F)),
    entry(P, T, C, F) = entry(PartOfSpeech, Template, Class, Features).

%!  name_spelled(+English, -Class, -Features) is nondet.
name_spelled(English, Class, Features) :- ext(entry(_, name, [English], Class, Features)).

%!  glossary_key(+Initial, -Key) is nondet.
%   The glossary's nouns and adverbs, longest first. With `any` it says that there is a glossary.
glossary_key(Initial, Key) :- ext(glossary_key(Initial, Key)).

class(Class, Parent) :- ext(class(Class, Parent)).

postposition_pattern(Pattern, Kind, Meaning) :- ext(postposition_pattern(Pattern, Kind, Meaning)).
auxiliary_pattern(Pattern, Operators) :- ext(auxiliary_pattern(Pattern, Operators)).
ending_pattern(Pattern, Kind, Meaning, Operators) :- ext(ending_pattern(Pattern, Kind, Meaning, Operators)).
postposition_meaning(Marker, Noun, Predicate, Role) :- ext(postposition_meaning(Marker, Noun, Predicate, Role)).
plain_form(Kind, Meaning, Condition, Pattern) :- ext(plain_form(Kind, Meaning, Condition, Pattern)).
full_form(Short, Full) :- ext(full_form(Short, Full)).
english_operator(Operator, Elements) :- ext(english_operator(Operator, Elements)).
english_link(Meaning, Style, Place, Words) :- ext(english_link(Meaning, Style, Place, Words)).
english_relation(Role, Words) :- ext(english_relation(Role, Words)).

%!  in_group(+Word, +Group) is semidet.
%   Word is listed under Group in a word_groups.tsv.
in_group(Word, Group) :-
    remembered(group(Group), Words,
               findall(W, ( ext(word_group(Group, Text)), atomic_list_concat(Ws, ' ', Text), member(W, Ws) ),
                       Words)),
    memberchk(Word, Words).

%!  lineage(+Class, -Classes) is det.
%   Class and all the classes above it, nearest first.
lineage(Class, Classes) :-
    remembered(lineage(Class), Classes,
               ( class(Class, Parent) -> lineage(Parent, Above), Classes = [Class|Above] ; Classes = [Class] )).

%!  remembered(+Key, -Value, :Goal) is det.
%   Value is what Goal derives from the dictionary's small tables, worked out once for each Key.
:- meta_predicate remembered(+, -, 0).
:- thread_local derived/1.
:- volatile derived/1.

remembered(Key, Value, Goal) :-
    (   derived(Trie) -> true ; trie_new(Trie), assertz(derived(Trie)) ),
    (   trie_lookup(Trie, Key, Known) -> Value = Known
    ;   once(Goal), trie_update(Trie, Key, Value)
    ).

%!  usage(+Wordings, -Costs) is det.
%   How unusual each list of words is in English: 100 for each power of ten.
usage(Wordings, Costs) :- once(ext_uncached(usage(Wordings, Costs))).

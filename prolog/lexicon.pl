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
            usage/2                     % +Wordings, -Costs
          ]).
/** <module> The grammar's only way to words

Every relation here is answered by DProlog through ext/1. The dictionary is never consulted.
*/
:- use_module(dprolog/ext).
:- use_module(lexicon/lookup).
:- use_module(lexicon/memo).
:- reexport(lexicon/lookup, [key_entries/2]).
:- reexport(lexicon/memo, [remembered/3]).

:- dynamic known_lineage/2, known_group/1, group_word/2.

:- multifile ext:store_changed/0.
ext:store_changed :-
    retractall(known_lineage(_, _)), retractall(known_group(_)), retractall(group_word(_, _)).

%!  entry(+Key, ?PartOfSpeech, ?Template, ?Class, ?Features) is nondet.
%   The senses of a word, commonest first. One request serves every part of speech.
entry(Key, PartOfSpeech, Template, Class, Features) :-
    key_entries(Key, Entries),
    member(entry(Key, PartOfSpeech, Template, Class, Features), Entries).

%!  name_spelled(+English, -Class, -Features) is nondet.
name_spelled(English, Class, Features) :- ext(entry(_, name, [English], Class, Features)).

%!  glossary_key(+Initial, -Key) is nondet.
%   The glossary's nouns and adverbs, longest first. With `any` it says that there is a glossary.
glossary_key(Initial, Key) :- ext(glossary_key(Initial, Key)).

class(Class, Parent) :- table_row(class(Class, Parent)).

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
    (   group_word(Word, Group) -> true
    ;   \+ known_group(Group),
        findall(W, ( ext(word_group(Group, Text)), atomic_list_concat(Ws, ' ', Text), member(W, Ws) ), Words),
        forall(member(W, Words), assertz(group_word(W, Group))),
        assertz(known_group(Group)),
        memberchk(Word, Words)
    ).

%!  lineage(+Class, -Classes) is det.
%   Class and all the classes above it, nearest first.
lineage(Class, Classes) :-
    (   known_lineage(Class, Known) -> true
    ;   ( class(Class, Parent) -> lineage(Parent, Above), Known = [Class|Above] ; Known = [Class] ),
        assertz(known_lineage(Class, Known))
    ),
    Classes = Known.

%!  usage(+Wordings, -Costs) is det.
%   How unusual each list of words is in English: 100 for each power of ten.
usage(Wordings, Costs) :- once(ext_uncached(usage(Wordings, Costs))).

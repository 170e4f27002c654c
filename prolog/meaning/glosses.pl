:- encoding(utf8).
:- module(meaning_glosses,
          [ node_glosses/3,             % +Language, +Node, -Glosses
            function_glosses/3,         % +Language, +Node, -Feature-Glosses
            english_roots/4,            % +Glosses, -Roots, -Pieces, -Polarity
            english_kin/4,              % +Root, -Synonyms, -Opposites, -Classes
            spelled_alike/3,            % +Words, +EnglishWords, -Pairs
            root_group/2                % +Root, ?Group
          ]).
/** <module> The English for any language's words

Every dictionary has English on one side, so the words of two languages are compared by their English. A
root is what a word shares with its inflections and derivatives: "decide" for "decisions".
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon').
:- use_module(features).
:- use_module(frames).
:- use_module(senses).

%!  node_glosses(+Language, +Node, -Glosses) is det.
%   The English of the sense that analysis chose, and then of the word's other senses.
node_glosses(_, Node, [first]) :- has(Node, count, 1), ( has(Node, ordinal, true) ; plays(Node, ordinal) ), !.
node_glosses(en, Node, Glosses) :- !,
    findall(Gloss, ( member(Feature, [word, form]), has(Node, Feature, Word), as_atom(Word, Gloss) ), Found),
    list_to_set(Found, Glosses).
node_glosses(Language, Node, Glosses) :-
    findall(Gloss, ( node_sense(Language, Node, Sense), sense_gloss(Language, Sense, Gloss) ), Found),
    (   has(Node, word, Word), as_atom(Word, Own), ( Found == [], \+ has(Node, kind, quantity) ; has(Node, kind, name), Language == de )
    ->  append(Found, [Own], All)
    ;   All = Found
    ),
    list_to_set(All, Glosses).

as_atom(Text, Atom) :- atomic(Text), Text \== [], atom_string(Atom, Text).

node_sense(_, Node, Sense) :- has(Node, sense, Sense).
node_sense(_, Node, Sense) :- holds(Node, senses, Sense).
node_sense(ko, Node, sense(Key, Part, Template, Class, Features)) :-
    \+ has(Node, kind, quantity), has(Node, sense, Sense), sense_key(Sense, Own), atom(Own),
    (   Key = Own
    ;   atom_concat(Key, 하, Own), atom_length(Key, Length), Length > 1
    ;   sense_part(Sense, noun), atom_length(Own, Length), Length > 1, atom_concat(Own, 하, Key)
    ),
    entry(Key, Part, Template, Class, Features), Part \== num.

sense_gloss(ko, sense(_, _, Template, _, Features), Gloss) :-
    (   template_words(Template, Words), Words \== [], Words \== [-], atomic_list_concat(Words, ' ', Gloss0)
    ;   member(Feature, Features), other_english(Feature, Gloss0)
    ),
    as_atom(Gloss0, Gloss).
sense_gloss(de, sense(_, _, English, _, _), Gloss) :- member(Word, English), Word \== (-), as_atom(Word, Gloss).
sense_gloss(th, sense(English, _, _, _, _), Gloss) :- as_atom(English, Gloss).

template_words([], []).
template_words([Item|Items], Words) :-
    (   atomic(Item) -> Words = [Item|Rest] ; Item = noun(Noun) -> append(Noun, Rest, Words) ; Words = Rest ),
    template_words(Items, Rest).

other_english(also(Words), Word) :- member(Word, Words).
other_english(mod(Word), Word).
other_english(적(Word), Word).
other_english(people(Word), Word).
other_english(adv(Word), Word).
other_english(neg(Word), Word).

%!  function_glosses(+Language, +Node, -Glossed) is nondet.
%   Glossed is Feature-Glosses for each thing that a node says by a feature, and that another language
%   may say by a word: its preposition, its link, "want to", "at least".
function_glosses(en, Node, Feature-Glosses) :-
    member(Feature, [preposition, conjunction, correlative]), has(Node, Feature, Word), Word \== (','),
    relation_glosses(Word, Glosses).
function_glosses(Language, Node, Feature-Glosses) :-
    Language \== en,
    member(Feature, [preposition, conjunction]), has(Node, Feature, Word), atom(Word),
    findall(Gloss, function_gloss(Language, Word, Gloss), Glosses), Glosses \== [].
function_glosses(Language, Node, link-Glosses) :-
    memberchk(Language, [ko, th]), has(Node, ending, link(Meaning)), relation_glosses(Meaning, Glosses).
function_glosses(ko, Node, marker-Glosses) :-
    has(Node, marker, Marker), compound(Marker), Marker \= case(_), arg(1, Marker, Meaning), relation_glosses(Meaning, Glosses).
function_glosses(_, Node, operator-[Gloss]) :-
    holds(Node, operators, Operator), \+ memberchk(Operator, [past, not, passive, progressive, perfect, honorific]),
    named(Operator, Gloss).
function_glosses(_, Node, focus-[Gloss]) :- holds(Node, focus, Focus), Focus \== topic, named(Focus, Gloss).
function_glosses(Language, Node, hedge-Glosses) :-
    holds(Node, hedges, Hedge),
    (   named(Hedge, Gloss) -> Glosses = [Gloss] ; findall(Gloss, sense_gloss(Language, Hedge, Gloss), Glosses) ).
function_glosses(ko, Node, count-Glosses) :-
    has(Node, count, vague(Sense)), findall(Gloss, sense_gloss(ko, Sense, Gloss), Glosses).

function_gloss(de, Word, Gloss) :-
    ext(de_en(Word, Part, English, _, _)), memberchk(Part, [prep, conj]), member(Gloss, English).
function_gloss(de, Word, Word).
function_gloss(th, Word, Word).

relation_glosses(Meaning, Glosses) :-
    named(Meaning, Gloss),
    ( member(Order, [before, after]), atom_concat(_, Order, Gloss), Order \== Gloss -> Glosses = [Order, Gloss] ; Glosses = [Gloss] ).

% The grammars name meanings in English.
named(Meaning, Gloss) :- atom(Meaning), atomic_list_concat(Words, '_', Meaning), atomic_list_concat(Words, ' ', Gloss).

%!  english_roots(+Glosses, -Roots, -Pieces, -Polarity) is det.
%   Pieces are the roots of the content words in phrases. Polarity is `affirms`, or denies(Roots) if some
%   gloss denies something, as "unable" does. Roots are those that follow a "not": "know", for 모르다.
english_roots(Glosses, Roots, Pieces, Polarity) :- once(ext(english_roots(Glosses, Roots, Pieces, Polarity))).

%!  english_kin(+Root, -Synonyms, -Opposites, -Classes) is det.
english_kin(Root, Synonyms, Opposites, Classes) :- once(ext(english_kin(Root, Synonyms, Opposites, Classes))).

%!  spelled_alike(+Words, +EnglishWords, -Pairs) is det.
%   Pairs has [I, J] where the Ith word looks or sounds like the Jth English one.
spelled_alike(Words, English, Pairs) :-
    (   ( Words == [] ; English == [] ) -> Pairs = [] ; once(ext_uncached(spelled_alike(Words, English, Pairs))) ).

%!  root_group(+Root, ?Group) is nondet.
%   By dictionaries/en/meaning/word_groups.tsv.
root_group(Root, Group) :- remembered(root_groups(Root), Groups, groups_of(Root, Groups)), member(Group, Groups).

groups_of(Root, Groups) :-
    findall(Group, ( member(Group, [negator, negative, restrictive, exceptive, concordant,
                                    light, symmetric, converse]),
                     remembered(group_roots(Group), Roots, group_roots(Group, Roots)), memberchk(Root, Roots) ),
            Groups).

group_roots(Group, Roots) :-
    findall(Gloss, ( ext(meaning_group(Group, Text)), atomic_list_concat(Words, ' ', Text),
                     member(Word, Words), named(Word, Gloss) ), Glosses),
    english_roots(Glosses, Roots, _, _).

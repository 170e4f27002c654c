:- encoding(utf8).
:- module(grmt_lookup, [looked_up/2]).
/** <module> Dictionary look-up: every Thai word that an English one may become

A word that the dictionary lacks is derived from one that it has, by th/derivations.tsv, or put together
from its pieces. Failing that it is written in Thai letters or kept. It is never dropped.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon').
:- use_module('../thai/numbers').
:- use_module('../thai/transliteration').
:- use_module(conditions).

%!  looked_up(+Frame0, -Frame) is det.
%   Each node has `senses`, at least one, and each sense has Thai. A guess has the feature guessed(How).
looked_up(Frame0, Frame) :- each_node(node_senses, Frame0, Frame).

node_senses(Node0, Node) :-
    has(Node0, word, Word), value(Node0, pos, symbol, Part),
    once(senses(Node0, Word, Part, Senses)),
    Senses = [First|_], set(Node0, [senses=Senses, sense=First], Node).

senses(_, Word, _, Terms) :-
    english_senses(Word, All), include(from_glossary, All, Terms), Terms \== [].
senses(Node, Word, Part, [sense(Word, Part, [Thai], Class, [])]) :-
    numeral(Node, Thai), class_or(Node, number, Class).
senses(Node, _, Part, Senses) :-
    ( Part == pron ; Part == noun, has(Node, plural, true) ), has(Node, form, Form), downcase_atom(Form, Own),
    english_senses(Own, Part, Senses), Senses \== [].
senses(Node, _, verb, Senses) :-
    ( meets(Node, attributive) ; meets(Node, 'passive !subject group=states') ),
    has(Node, form, Form), downcase_atom(Form, Participle),
    english_senses(Participle, adj, Senses), Senses \== [].
% The Spanish, and Italians, are people and no language.
senses(Node, Word, Part, [sense(Word, noun, [People], people, [])]) :-
    memberchk(Part, [noun, name]), ( Adjective = Word ; atom_concat(Adjective, s, Word) ),
    ( Adjective \== Word -> true ; meets(Node, plural) -> true ; meets(Node, 'article=the !adnominal') ),
    english_senses(Adjective, All), memberchk(sense(_, _, _, language, _), All),
    memberchk(sense(_, adj, [Nation|_], _, _), All), atom_concat(ชาว, Nation, People).
senses(_, Word, Part, Senses) :- english_senses(Word, Part, Senses), Senses \== [].
senses(Node, Word, Part, [sense(Word, Part, [Thai], Class, [])]) :-
    choice(Word, Part, any, Thai), class_or(Node, anything, Class).
senses(_, Word, name, Senses) :-
    ( Base = Word ; atom_concat(Base, s, Word) ), member(Part, [name, noun, adj]),
    english_senses(Base, Part, Senses), Senses \== [].
senses(Node, Word, name, [sense(Word, name, [Thai], Class, [guessed(How)])]) :-
    name_in_thai(Word, Thai, How), class_or(Node, anything, Class).
senses(_, Word, Part, Senses) :- derived(Word, Part, Senses).
senses(Node, Word, Part, [sense(Word, Part, [Thai], Class, Features)]) :-
    value(Node, form, Word, Form), class_or(Node, anything, Class),
    (   \+ has_letter(Form) -> Thai = Form, Features = []
    ;   pieced(Word, Part, Thai) -> Features = [guessed(pieces)]
    ;   foreign(Word, Thai, How), How \== kept -> Features = [guessed(How)]
    ;   Thai = Form, Features = [guessed(kept)]
    ).

from_glossary(sense(_, _, _, _, [glossary|_])).

class_or(Node, Default, Class) :- ( sense(Node, sense(_, _, _, Class, _)) -> true ; Class = Default ).

has_letter(Form) :- sub_atom(Form, _, 1, _, Letter), char_type(Letter, alpha), \+ char_type(Letter, digit), !.

numeral(Node, Thai) :-
    has(Node, date, [year(Year)]), has(Node, form, Form), once(sub_atom(Form, _, _, _, 'B')),  % BC, BCE
    joined([Year, ปีก่อนคริสตกาล], Thai).
numeral(Node, Thai) :- has(Node, date, Date), date_in_thai(Date, Thai).
numeral(Node, Thai) :-
    has(Node, count, Count), has(Node, form, Form),
    (   has(Node, ordinal, true) -> ordinal_in_thai(Form, Count, Thai) ; number_in_thai(Form, Count, Thai) ).

%!  derived(+Word, +PartOfSpeech, -Senses) is semidet.
%   An affix is written `un-` or `-ness`, with `>y` for the letters that it replaced; `=` is none.
derived(Word, Part, Senses) :-
    downcase_atom(Word, Lower), derivation(Part, Affix, BasePart, Pattern),
    ( Written = Word ; Lower \== Word, Written = Lower ), base(Affix, Written, Base),
    english_senses(Base, BasePart, Found), Found \== [], !,
    maplist(derived_sense(Word, Part, Pattern), Found, Senses).

base(=, Word, Word) :- !.
base(Affix, Word, Base) :-
    (   atom_concat(Prefix, -, Affix)
    ->  ( atom_concat(Affix, Base, Word) ; atom_concat(Prefix, Base, Word) )
    ;   atom_concat(-, Change, Affix), atomic_list_concat([Suffix|Replaced], >, Change),
        atom_concat(Stem, Suffix, Word), atomic_list_concat([Stem|Replaced], Base)
    ),
    atom_length(Base, Length), Length > 2.

derived_sense(Word, Part, Pattern, sense(_, _, Bases, Class, Features),
              sense(Word, Part, Thais, Class, Features)) :-
    atomic_list_concat([Before, After], '_', Pattern),
    findall(Thai, ( member(Base, Bases), gapless(Base, Plain),
                    atomic_list_concat([Before, Plain, After], Thai) ), Thais).

gapless(Pattern, Plain) :- split_string(Pattern, "_", " ", Pieces), atomic_list_concat(Pieces, Plain).

% The head of a compound comes first in Thai: a police-guarded gate is guarded-police.
pieced(Word, Part, Thai) :-
    once(sub_atom(Word, Length, 1, After, -)), sub_atom(Word, 0, Length, _, Number),
    sub_atom(Word, _, After, 0, Rest),
    choice(Rest, Part, any, Pattern), split_string(Pattern, "_", " ", [Before, Unit]), !,
    piece(Number, Count), joined([Before, Count, Unit], Thai).
pieced(Word, Part, Thai) :-
    split_string(Word, "- /", "", Strings), Strings = [_, _|_], maplist(atom_string, Pieces, Strings),
    maplist(piece, Pieces, Thais),
    (   sub_atom(Word, _, _, _, /) -> atomic_list_concat(Thais, /, Thai)
    ;   Pieces = [_, Last], memberchk(Part, [noun, adj]), \+ english_senses(Last, prep, [_|_]),
        \+ ( Pieces = [First|_], ( \+ has_letter(First) ; english_senses(First, num, [_|_]) ) )
    ->  reverse(Thais, Reversed), joined(Reversed, Thai)
    ;   joined(Thais, Thai)
    ).

piece(Word, Thai) :-
    (   (   english_senses(Word, [sense(_, _, [Found|_], _, _)|_])
        ;   member(Part, [noun, adj]), derived(Word, Part, [sense(_, _, [Found|_], _, _)|_])
        )
    ->  ( Found == (-) -> Thai = '' ; gapless(Found, Thai) )
    ;   foreign(Word, Thai, _)
    ).

joined(Pieces, Thai) :- exclude(==(''), Pieces, Kept), atomic_list_concat(Kept, '|', Thai).

%!  name_in_thai(+Name, -Thai, -How) is det.
%   A common noun that says what kind of thing is named is translated, and goes first. The part of a
%   known place, as in Northern California, is translated and goes last.
name_in_thai(Name, Thai, How) :-
    atomic_list_concat(Words, ' ', Name),
    (   ( append(Own, [Last], Words), Kind = Last ; Words = [Kind|Own] ), Own \== [],
        downcase_atom(Kind, Noun), english_senses(Noun, noun, [sense(_, _, [Head|_], _, _)|_]),
        listed(Noun, name_heads)
    ->  atomic_list_concat(Own, ' ', Rest), name_in_thai(Rest, Inner, How), joined([Head, Inner], Thai)
    ;   Words = [Side|Own], Own \== [], downcase_atom(Side, Adjective), listed(Adjective, compass),
        english_senses(Adjective, adj, [sense(_, _, [Region|_], _, _)|_]),
        atomic_list_concat(Own, ' ', Place), english_senses(Place, name, [sense(_, _, [Known|_], _, _)|_])
    ->  joined([Known, Region], Thai), How = listed
    ;   maplist(name_word, Words, Thais, Hows), \+ memberchk(kept, Hows)
    ->  atomic_list_concat(Thais, ' ', Thai),
        once(( member(How, [spelling, sound, custom, listed]), memberchk(How, Hows) ))
    ;   Thai = Name, How = kept
    ).

name_word(Word, Thai, listed) :- english_senses(Word, name, [sense(_, _, [Thai|_], _, _)|_]), !.
name_word(Word, Thai, listed) :- english_senses(Word, adj, [sense(_, _, [Thai|_], _, _)|_]), !.
name_word(Word, Thai, How) :- foreign(Word, Thai, How).

% An acronym or a brand with a capital or a digit inside it stays as it is.
foreign(Word, Thai, How) :-
    atomic_list_concat(Pieces, -, Word), maplist(spoken, Pieces, Thais, Hows), !,
    atomic_list_concat(Thais, -, Thai), last(Hows, How).
foreign(Word, Word, kept).

spoken(Word, Thai, How) :-
    sub_atom(Word, 1, _, 0, Rest), Rest \== '', downcase_atom(Rest, Rest), transliteration(Word, Thai, How).

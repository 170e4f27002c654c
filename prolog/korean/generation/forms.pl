:- encoding(utf8).
:- module(korean_forms,
          [ form/4,                     % +Kind, +Meaning, +Traits, -Pattern
            listed_form/4,              % +Kind, +Meaning, +Traits, -Pattern
            table_form/4,               % ?Kind, ?Meaning, ?Operators, -Pattern
            morphemes//4                % +Pattern, +Kind, +Host0, -Host
          ]).
/** <module> From a meaning to its function morphemes

The pattern tables are read backwards: a meaning is said by its first pattern, unless plain_forms.tsv
has a better one. A meaning is a list of atoms, and a pattern is a list of lists of alternatives.

The tables give no tags, so each key's is worked out from its neighbours. A host says what has been
written so far: stem(Kind) for a verb, adj, copula, exist or tense that awaits an ending; `adnominal`;
noun(Key); or `closed`.
*/
:- use_module('../../lexicon').
:- use_module('../../meaning/senses').
:- use_module('../morphology/tables', [ending/5, postposition/5]).
:- use_module('../terminals/patterns').

%!  form(+Kind, +Meaning, +Traits, -Pattern) is semidet.
form(Kind, Meaning, Traits, Pattern) :-
    (   listed_form(Kind, Meaning, Traits, Listed) -> Pattern = Listed
    ;   once(table_form(Kind, Meaning, [], Pattern))
    ).

%!  listed_form(+Kind, +Meaning, +Traits, -Pattern) is semidet.
listed_form(Kind, Meaning, Traits, Pattern) :-
    atomic_list_concat(Meaning, ' ', Name),
    plain_form(Kind, Name, Condition, Text),
    atomic_list_concat(Needed, ' ', Condition), subset(Needed, [''|Traits]),
    !,
    pattern_elements(Text, Pattern).

%!  table_form(?Kind, ?Meaning, ?Operators, -Pattern) is nondet.
%   The rows of the pattern tables. Operators are those that an ending adds.
table_form(Kind, Meaning, Operators, Pattern) :-
    remembered(forms(Kind, Meaning), Rows, findall(row(Kind, Meaning, O, P), row(Kind, Meaning, O, P), Rows)),
    member(row(Kind, Meaning, Operators, Pattern), Rows).

row(auxiliary, Operators, [], Pattern) :- parsed_row(auxiliary, Pattern-Operators).
row(Kind, [Name], [], Pattern) :- parsed_row(postposition, Pattern-Meaning), Meaning =.. [Kind, Name].
row(Kind, [Name], Operators, Pattern) :-
    parsed_row(ending, Pattern-(Ending-Operators)), Ending =.. [Kind, Name|_].

%!  morphemes(+Pattern, +Kind, +Host0, -Host)// is det.
%   Key/Tag for each element that is not optional.
morphemes(Pattern, Kind, Host0, Host) -->
    { exclude([[''|_]]>>true, Pattern, Needed) },
    elements(Needed, Kind, Host0, Host).

elements([], _, Host, Host) --> [].
elements([Alternatives|Later], Kind, Host0, Host) -->
    { once(element(Host0, Alternatives, Later, Kind, Key/Tag)), host_after(Tag, Key, Host0, Host1) },
    [Key/Tag],
    elements(Later, Kind, Host1, Host).

element(_, [Tagged], _, _, Key/Tag) :- atomic_list_concat([Key, Tag], /, Tagged).
element(stem(Stem), Alternatives, Later, Kind, Key/Tag) :-
    (   Later == [], Kind == final -> Tags = ['EF'] ; Tags = ['EP', 'ETM', 'ETN', 'EC'] ),
    (   member(Key, Alternatives), listed_ending(Key, Tag, Stems), memberchk(Tag, Tags), follows(Stem, Stems)
    ;   member(Key, Alternatives), listed_ending(Key, Tag, _)
    ;   Alternatives = [Key|_], last(Tags, Tag)
    ).
element(closed, [Key|_], _, auxiliary, Key/'EP') :- Key == 겠.
element(Host, [Key|_], Later, Kind, Key/Tag) :-
    (   Later = [[Next|_]|_] -> Next \== 되, listed_ending(Next, _, _), \+ is_postposition(Key, Next)
    ;   Kind == auxiliary
    ),
    stem_tag(Host, Key, Tag).
element(Host, [Key|_], _, _, Key/Tag) :- Host \== adnominal, listed_postposition(Key, Tag).
element(_, [Key|_], _, _, Key/'NNB').

% In 때 는 and 에 는 the second key is a postposition too, and the first no stem.
is_postposition(Key, Next) :- listed_postposition(Next, _), senses(Key, [verb, adj], []), Key \== 이.

listed_ending(Key, Tag, Stems) :- ending(Key, _, Tag, Text, _), atomic_list_concat(Stems, ' ', Text).
listed_postposition(Key, Tag) :- once(postposition(Key, _, Tag, _, _)).

follows(Stem, Stems) :-
    ( memberchk(any, Stems) ; memberchk(Stem, Stems) ; Stem == exist, memberchk(adj, Stems) ), !.

stem_tag(_, 이, 'VCP') :- !.
stem_tag(_, 아니, 'VCN') :- !.
stem_tag(noun(Noun), Key, Tag) :-
    ( Key == 하 ; Key == 되, Noun \== 안 ), !,
    atom_concat(Noun, Key, Derived),
    (   first_sense(Derived, [verb, adj], Sense), sense_part(Sense, adj), Noun \== 못 -> Tag = 'XSA'
    ;   Tag = 'XSV'
    ).
stem_tag(_, Key, Tag) :- ( senses(Key, [verb], []), first_sense(Key, [adj], _) -> Tag = 'VA' ; Tag = 'VV' ).

host_after('EP', 시, Host, Host) :- !.
host_after('EP', _, _, stem(tense)) :- !.
host_after('ETM', _, _, adnominal) :- !.
host_after('NNB', Key, _, noun(Key)) :- !.
host_after(Tag, Key, _, stem(Stem)) :-
    memberchk(Tag-Plain, ['VCP'-copula, 'VCN'-copula, 'VA'-adj, 'XSA'-adj, 'VV'-verb, 'XSV'-verb]), !,
    (   sub_atom(Key, _, 1, 0, Last), memberchk(Last, [있, 없]) -> Stem = exist
    ;   Key == 싶 -> Stem = adj
    ;   Stem = Plain
    ).
host_after(_, _, _, closed).

:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/german/terminals').

:- begin_tests(german_morphology).

lemma('Häusern', 'Haus').
lemma('Museen', 'Museum').
lemma('Lehrerinnen', 'Lehrer').
lemma('Strasse', 'Straße').
lemma(ging, gehen).
lemma(verstanden, verstehen).
lemma(angekommen, ankommen).
lemma(arbeitete, arbeiten).
lemma(größeren, groß).

test(lemma, [forall(lemma(Form, Lemma)), true(Word == Lemma)]) :-
    german_terminals(Form, [Terminal]), Word = Terminal.word.

compound('Hundefutterfabrik', 'Hund', 'Fabrik').
compound('Wetterbedingungen', 'Wetter', 'Bedingung').
compound('Zeitungspapier', 'Zeitung', 'Papier').
compound('Lofoteninseln', 'Lofoten', 'Insel').
compound('EU-Kommission', 'EU', 'Kommission').

test(compound, [forall(compound(Form, First, Head)), true(Found == First-Head)]) :-
    german_terminals(Form, [Terminal]), Terminal.members = [Member|_], Found = Member.word-Terminal.word.

test(a_name_is_not_split, fail) :- german_terminals('Sevilla', [Terminal]), get_dict(members, Terminal, _).

numeral('dreihundertzwölf', 312).
numeral('einundzwanzigsten', 21).
numeral('1.250,5', 1250.5).
numeral('2,5 Milliarden', 2500000000).

test(numeral, [forall(numeral(Text, Value)), true(Count =:= Value)]) :-
    german_terminals(Text, [Terminal]), Count = Terminal.count.

:- end_tests(german_morphology).

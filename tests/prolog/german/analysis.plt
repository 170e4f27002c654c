:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/german/analysis').

:- begin_tests(german_analysis).

reached([], Node, Node).
reached([Role|Roles], Node, Found) :-
    member(Part, Node.parts), get_dict(role, Part, Role), reached(Roles, Part, Found).

% The text, a path of roles from its main clause, and a feature of what is there.
case("Den Mann biss der Hund.", [subject], word='Hund').
case("Die Kinder besucht die Ärztin.", [object], word='Kind').
case("Die Katze jagt die Maus.", [subject], word='Katze').
case("Die Suppe kocht die Mutter.", [subject], word='Mutter').
case("Das Auto traf die Frau.", [subject], word='Auto').
case("Der Mann wurde vom Hund gebissen.", [subject], word='Hund').
case("Der Mann wurde vom Hund gebissen.", [object], word='Mann').
case("Dem Kind half der Arzt.", [object], word='Kind').
case("Das Buch gab der Mann der Frau.", [recipient], word='Frau').
case("Es wurden viele Häuser gebaut.", [object], word='Haus').
case("Sie schläft.", [subject], word=sie).
case("Der Rat legt die Regeln fest.", [], word=festlegen).
case("Er versucht, die Tür aufzumachen.", [object], word=aufmachen).
case("Er hat geschlafen.", [], tense=past).
case("Er hatte geschlafen.", [], operators=[perfect]).
case("Das Haus wird gebaut werden.", [], operators=[will, passive]).
case("Er kann nicht kommen.", [], operators=[can, not]).
case("Er sagt, dass sie verklagt worden war.", [quotation], word=verklagen).
case("Kommt er?", [], mood=question).
case("Öffnen Sie die Tür!", [], mood=command).
case("Das Haus ist groß.", [], word=groß).
case("Es gibt ein Problem.", [subject], word='Problem').
case("Er bleibt, weil es regnet.", [link], ending=link(because)).
case("Er kommt, auch wenn es regnet.", [link], word=regnen).
case("Der Mann, den der Hund biss, schläft.", [subject, adnominal], gap=object).
case("Der vom Hund gebissene Mann schläft.", [subject, adnominal, subject], word='Hund').
case("Er mag diese Art des Tourismus.", [object, genitive], word='Tourismus').
case("Er liest jeden Tag.", [time], word='Tag').
case("Wir brauchen Zeit.", [object], word='Zeit').
case("Bis zu acht Menschen verstehen die Sprache.", [subject, count], count=8).
case("Er wohnt in den Vereinigten Staaten.", [location], word='Vereinigte Staaten').
case("Sie kam am 3. Mai 1990.", [time], date=[year(1990), month(5), day(3)]).
case("Sie kam um halb drei.", [time], date=[clock(2, 30)]).

test(frame, [forall(case(Text, Path, Feature=Value)), nondet]) :-
    analyse_german(Text, [], Analysis), Analysis.parsed == true,
    reached([main|Path], Analysis.frame, Node), get_dict(Feature, Node, Value).

test(a_sentence_with_no_verb_is_not_parsed, Parsed == false) :-
    analyse_german("Nun zu Japan.", [], Analysis), Parsed = Analysis.parsed.

test(odd_text_has_a_frame, forall(member(Text, ["", "-", ") , ( und", "1.2.3,4 -a- 😀", "zu zu dass"]))) :-
    analyse_german(Text, [], Analysis), Analysis.frame.type == utterance.

:- end_tests(german_analysis).

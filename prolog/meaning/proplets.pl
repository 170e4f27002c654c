:- encoding(utf8).
:- module(proplets, [proplets/3, proplet/3, content_word/1, in_group/2]).
/** <module> A meaning as a flat set of proplets, in any language

A proplet is a dict for one word. Proplets refer to each other by `id`.

  | type      | relation (a predicate), referent (a thing), modifier, function (a preposition, a link or an   |
  |           | operator of the word that is its `head`), or figure (a number: see figures.pl)                |
  | id        | its position in the list, from 1                                                              |
  | node      | the `id` of the frame's node that it comes from, and `sentence` is that frame's number from 1 |
  | head      | the proplet that it depends on, or 0; `role` is its role there, as in the active voice        |
  | clause    | the nearest relation, itself included, that is more than an adjective before its noun; or 0   |
  | word      | the lemma. `language`, `pos`, `kind` (name, pronoun, common, …) and `class` are the frame's   |
  | from, to  | its characters in the text, counted from 0. `text` is those characters                        |
  | gloss     | its likeliest English; `roots` are those of all its English, and `pieces` those in phrases    |
  | groups    | those of its first root (dictionaries/en/meaning/word_groups.tsv), with `denying` if some     |
  |           | gloss denies, `half_negator` if a likely one is negative, `guessed` if no dictionary has it   |
  | weight    | how much it says: 10 for a content word, 5 for an adverb, 2 for a light word, 0 for grammar   |
  | arguments | Role-Id for each of its parts, with a gap replaced by the noun that it stands for             |
  | operators | the frame's. `tense`, `mood`, `count`, `person`, `sex` and `degree` are there if it has them  |
  | parsed    | false if its sentence needed recovery, so that its `head` and `role` are in doubt             |
*/
:- use_module('../lexicon', [name_spelled/3]).
:- use_module(features).
:- use_module(figures).
:- use_module(frames).
:- use_module(glosses).
:- use_module(senses).

%!  proplets(+Language, +Analyses, -Proplets) is det.
%   Language is ko, en, de or th. Analyses is one analysis, or a list of those of a passage's sentences:
%   dicts with `frame` and, if they are known, `parsed`, `text`, and `offset`, the place of that text in
%   the passage. Give the `text`: without it there are no figures, and a Korean word has no place.
proplets(Language, Analyses, Proplets) :-
    (   is_list(Analyses) -> Sentences = Analyses ; Sentences = [Analyses] ),
    phrase(sentences(Sentences, Language, 1), Proplets),
    foldl([Proplet, Id, Next]>>( has(Proplet, id, Id), Next is Id + 1 ), Proplets, 1, _).

%!  proplet(+Proplets, +Id, -Proplet) is semidet.
proplet(Proplets, Id, Proplet) :- Id > 0, nth1(Id, Proplets, Proplet).

content_word(Proplet) :- has(Proplet, weight, Weight), Weight >= 5.

in_group(Proplet, Group) :- holds(Proplet, groups, Group).

sentences([], _, _) --> [].
sentences([Analysis|Analyses], Language, Number) -->
    { has(Analysis, frame, Frame), value(Analysis, parsed, true, Parsed), value(Analysis, text, "", Text),
      value(Analysis, offset, 0, Offset), word_places(Text, Places), text_figures(Language, Text, Figures),
      Sentence = sentence{language:Language, number:Number, parsed:Parsed, text:Text, offset:Offset,
                          places:Places, figures:Figures},
      parts(Frame, Parts), Next is Number + 1 },
    nodes(Parts, Sentence, above(0, 0, 0), active, _),
    figures(Figures, Sentence, 0),
    sentences(Analyses, Language, Next).

word_places(Text, Places) :-
    split_string(Text, " ", "", Words),
    foldl([Word, From-To, From, Next]>>( string_length(Word, Length), To is From + Length, Next is To + 1 ),
          Words, Spans, 0, _),
    Places =.. [places|Spans].

% above(Head, Clause, Noun): Noun is what a gap below stands for.
nodes([], _, _, _, []) --> [].
nodes([Node|Nodes], Sentence, Above, Voice, [Role-Id|Arguments]) -->
    { value(Node, role, fragment, Surface), deep_role(Voice, Surface, Node, Role) },
    (   { has(Node, type, gap) } -> { Above = above(_, _, Id) } ; node(Node, Role, Sentence, Above, Id) ),
    nodes(Nodes, Sentence, Above, Voice, Arguments).

deep_role(passive, subject, _, object) :- !.
deep_role(passive, Role, Node, subject) :- ( Role == agent ; has(Node, marker, relation(by)) ), !.
deep_role(suffered, subject, _, object) :- !.
deep_role(suffered, Role, _, subject) :- memberchk(Role, [recipient, source, agent, from, by]), !.
deep_role(_, Role, _, Role).

% The other analysers give deep roles themselves.
voice(ko, Node, passive) :- is_clause(Node), passive(Node), !.
voice(ko, Node, suffered) :- part(Node, collocate, _), class_of(Node, suffer), !.
voice(_, _, active).

node(Node, Role, Sentence, above(Head, Clause0, Noun0), Id) -->
    { has(Sentence, language, Language),
      word_proplet(Node, Sentence, Word),
      ( has(Word, type, relation), \+ bare_adjective(Node) -> Clause = Id ; Clause = Clause0 ),
      ( Role == adnominal -> Noun = Head ; Noun = Noun0 ),
      set(Word, [id=Id, head=Head, role=Role, clause=Clause, arguments=Arguments], Proplet),
      parts(Node, Parts), voice(Language, Node, Voice),
      findall(Glossed, function_glosses(Language, Node, Glossed), Functions),
      findall(Part, ( holds(Node, asides, _-Aside), part(Aside, _, Part) ), Asides),
      findall(Figure, node_figure(Node, Proplet, Sentence, Figure), Figures) },
    [Proplet],
    functions(Functions, Proplet, Sentence),
    figures(Figures, Sentence, Id),
    nodes(Parts, Sentence, above(Id, Clause, Noun), Voice, Arguments),
    asides(Asides, Sentence, above(Id, Clause, 0)).

asides(Nodes0, Sentence, Above) -->
    { maplist([Node0, Node]>>set(Node0, [role=aside], Node), Nodes0, Nodes) }, nodes(Nodes, Sentence, Above, active, _).

bare_adjective(Node) :- has(Node, attributive, true), \+ negated(Node).

word_proplet(Node, Sentence, Proplet) :-
    has(Sentence, language, Language), node_glosses(Language, Node, Glosses),
    value(Node, word, '', Word), value(Node, id, 0, NodeId), value(Node, kind, common, Kind),
    value(Node, operators, [], Operators), has(Node, type, Shape), proplet_type(Shape, Type),
    (   sense(Node, Sense), Sense = sense(_, Part, _, Own, _) -> true ; Part = noun, Own = anything ),
    (   Own == anything, Kind == name, Language == en, name_class(Glosses, Known) -> Class = Known ; Class = Own ),
    value(Node, pos, Part, Pos),
    place(Node, Sentence, From, To),
    lexical(Glosses, Sentence, From, To, Plain),
    (   sense_has(Node, guessed(_)), Language \== en -> add(Plain, groups, [guessed], Marked) ; Marked = Plain ),
    set(Marked, [type=Type, node=NodeId, word=Word, pos=Pos, kind=Kind, class=Class, operators=Operators], Typed),
    carry([tense, mood, person, sex, plural, degree, form, attributive], Node, Typed, Carried),
    (   part(Node, count, Counter), has(Counter, count, Count), number(Count), \+ has(Counter, ordinal)
    ->  set(Carried, [count=Count], Counted)
    ;   Counted = Carried
    ),
    once(word_weight(Node, Counted, Sentence, Weight)),
    set(Counted, [weight=Weight], Proplet).

name_class([Name|_], Class) :- name_spelled(Name, Class, _), !.

proplet_type(clause, relation) :- !.
proplet_type(thing, referent) :- !.
proplet_type(_, modifier).

lexical(Glosses, Sentence, From0, To0, Proplet) :-
    english_roots(Glosses, Roots, Pieces, Polarity),
    (   Glosses = [Gloss|_], Roots = [Root|_] -> findall(G, root_group(Root, G), Own) ; Gloss = '', Own = [] ),
    (   Polarity = denies(Denied) -> Groups0 = [denying|Own] ; Groups0 = Own, Denied = [] ),
    (   nth1(Nth, Roots, Any), Nth =< 4, ( root_group(Any, negative) ; root_group(Any, negator) )
    ->  Groups = [half_negator|Groups0]
    ;   Groups = Groups0
    ),
    located(Sentence, From0, To0, Located),
    set(Located, [gloss=Gloss, roots=Roots, pieces=Pieces, denied=Denied, groups=Groups], Proplet).

located(Sentence, From0, To0, proplet{language:Language, sentence:Number, parsed:Parsed, from:From, to:To, text:Text}) :-
    _{language:Language, number:Number, parsed:Parsed, offset:Offset, text:Whole} :< Sentence,
    Length is To0 - From0, ( Length > 0, sub_string(Whole, From0, Length, _, Text) -> true ; Text = "" ),
    From is From0 + Offset, To is To0 + Offset.

place(Node, _, From, To) :- has(Node, from, From), has(Node, to, To), !.
place(Node, Sentence, From, To) :-
    has(Node, at, At), value(Node, last, At, Last), has(Sentence, places, Places), integer(At), At > 0,
    arg(At, Places, Start-_), arg(Last, Places, _-End), has(Sentence, text, Text), !,
    bare(Text, Start, End, From, To).
place(_, _, 0, 0).

% Without the punctuation round it.
bare(Text, Start, End, From, To) :-
    Length is End - Start, sub_string(Text, Start, Length, _, Written),
    split_string(Written, "", ".,?!;:\"'“”‘’…", [Core]),
    once(sub_string(Written, Before, Size, _, Core)), From is Start + Before, To is From + Size.

word_weight(Node, _, _, 0) :- has(Node, kind, Kind), memberchk(Kind, [pronoun, date, quantity]).
word_weight(_, Word, _, 0) :- has(Word, pos, Pos), memberchk(Pos, [pron, num, prep, conj, symbol, intj, counter]).
word_weight(_, Word, _, 0) :- in_group(Word, negator), \+ has(Word, kind, name).
word_weight(_, Word, Sentence, 0) :-
    has(Sentence, offset, Offset), has(Word, from, From), has(Word, to, To),
    holds(Sentence, figures, Figure), \+ has(Figure, written, hint),
    has(Figure, from, Start), has(Figure, to, End), Start + Offset =< From, To =< End + Offset.
word_weight(_, Word, _, 10) :- has(Word, kind, name).
word_weight(_, Word, _, 2) :- has(Word, pos, Pos), memberchk(Pos, [det, bound, prefix, suffix]).
word_weight(_, Word, _, 2) :- ( in_group(Word, light) ; has(Word, gloss, '') ).
word_weight(Node, _, _, 2) :- has(Node, role, Role), memberchk(Role, [collocate, idiom]).
word_weight(_, Word, _, 5) :- has(Word, pos, adv).
word_weight(_, _, _, 10).

functions([], _, _) --> [].
functions([Feature-Glosses|Functions], Word, Sentence) -->
    { _{id:Head, clause:Clause, node:Node, from:From0, to:To0, word:Lemma} :< Word,
      has(Sentence, offset, Offset), Start is From0 - Offset, End is To0 - Offset,
      (   last(Glosses, Gloss), ( Glosses = [_] -> true ; has(Sentence, language, de) ),
          written_before(Gloss, Start, Sentence, From, To)
      ->  Own = Gloss
      ;   From-To-Own = Start-End-Lemma
      ),
      lexical(Glosses, Sentence, From, To, Plain),
      set(Plain, [type=function, id=_, node=Node, head=Head, role=Feature, clause=Clause, word=Own, pos=prep,
                  kind=common, class=anything, weight=0, arguments=[], operators=[]], Proplet) },
    [Proplet],
    functions(Functions, Word, Sentence).

written_before(Word, Place, Sentence, From, To) :-
    has(Sentence, language, Language), memberchk(Language, [en, de]),
    has(Sentence, places, Places), has(Sentence, text, Text),
    atom_length(Word, Length), functor(Places, _, Count),
    between(1, Count, Back), Nth is Count + 1 - Back, arg(Nth, Places, From-To),
    To =< Place, To - From =:= Length, sub_string(Text, From, Length, _, Written),
    string_lower(Written, Lower), atom_string(Word, Lower), !.

figures([], _, _) --> [].
figures([Figure|Figures], Sentence, Head) -->
    { _{from:From, to:To, values:Values, unit:Unit, written:Written} :< Figure,
      located(Sentence, From, To, Located), has(Located, text, Text), atom_string(Word, Text),
      set(Located, [type=figure, id=_, node=0, head=Head, role=count, clause=0, word=Word, pos=num, kind=quantity,
                    class=number, gloss='', roots=[], pieces=[], denied=[], groups=[], weight=0, arguments=[], operators=[],
                    values=Values, unit=Unit, written=Written], Proplet) },
    [Proplet],
    figures(Figures, Sentence, Head).

% The numbers that only analysis can find: 스물다섯, 3시 반, 이틀, มีนาคม.
node_figure(Node, Word, Sentence, figure{from:From, to:To, values:Values, unit:Unit, written:Written}) :-
    \+ has(Sentence, language, en), has(Sentence, offset, Offset),
    has(Word, from, Start), has(Word, to, End), From is Start - Offset, To is End - Offset,
    (   scanned(Sentence, From, To, _)
    ->  findall(Value, ( counted(Node, Value), \+ ( scanned(Sentence, From, To, Read), Read =:= Value ),
                         \+ ( scanned(Sentence, From, To, Read), Read - 12 =:= Value ) ), Values),
        Written-Unit = hint-none
    ;   has(Node, count, Count), number(Count)
    ->  Value is rationalize(Count), Values = [Value], gloss_unit(Word, Unit),
        ( Value > 1, \+ has(Node, ordinal) -> Written = words ; Written = hint )
    ;   \+ has(Sentence, language, de), has(Word, gloss, Gloss), gloss_figure(Gloss, Values, Unit)
    ->  Written = words
    ;   findall(Value, ( counted(Node, Value) ; hinted(Node, Word, Value) ), Values), Written-Unit = hint-none
    ),
    Values \== [].

scanned(Sentence, From, To, Value) :-
    holds(Sentence, figures, Figure), has(Figure, from, Start), has(Figure, to, End), Start < To, From < End,
    holds(Figure, values, Value).

gloss_unit(Word, Unit) :-
    has(Word, gloss, Gloss), atom_concat('2 ', Gloss, Measure), ( gloss_figure(Measure, _, Found) -> Unit = Found ; Unit = none ).

counted(Node, Value) :-
    ( has(Node, count, Part) ; holds(Node, date, Part) ), ( compound(Part) -> arg(_, Part, Number) ; Number = Part ),
    number(Number), Value is rationalize(Number).

hinted(Node, _, Value) :-
    has(Node, count, vague(Sense)), sense_template(Sense, Words), member(Word, Words), in_gloss(Word, Value).
hinted(_, Word, Value) :- ( has(Word, gloss, Gloss) ; holds(Word, roots, Gloss) ), in_gloss(Gloss, Value).

in_gloss(Gloss, Value) :- hinted_values(Gloss, Values), member(Value, Values).

:- encoding(utf8).
:- module(grmt_report, [report/5]).
/** <module> Each phase of an English to Thai translation as data for JSON
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(conditions).
:- use_module(constraints).

%!  report(+Text, +Analysis, +Candidate, +Rounds, -Report) is det.
report(Text, Analysis, Candidate, Rounds,
       _{words:Words, tree:null, frame:FrameData, rules:Rules, constraints:Constraints, selection:Selection,
         ordering:Ordering, rounds:RoundData}) :-
    has(Candidate, frame, Frame), has(Candidate, spans, Spans), has(Analysis, steps, Steps),
    findall(Name, member(step(_:Name, _), Steps), Rules),
    spoken_nodes(Frame, Nodes),
    split_string(Text, " ", "", Forms), foldl(word_data(Nodes), Forms, Words, 1, _),
    frame_data(Frame, FrameData),
    constraint_line(Frame, Line),
    findall(_{word:Word, constraints:Names}, ( member(Lemma-Names, Line), text(Lemma, Word) ), Constraints),
    maplist(selection_data, Nodes, Selection), maplist(span_data(Nodes), Spans, Ordering),
    maplist(round_data, Rounds, RoundData).

text(Term, Text) :- format(string(Text), '~w', [Term]).

% In the Thai of a choice, `|` only parts words.
thai_text(Thai, Text) :-
    atomic_list_concat(Words, '|', Thai), atomic_list_concat(Words, Joined), text(Joined, Text).

spoken_nodes(Frame, Nodes) :-
    phrase(nodes(Frame), Keyed), keysort(Keyed, Sorted), pairs_values(Sorted, Nodes).

nodes(Node) -->
    ( { has(Node, id, Id), Id > 0, has(Node, thai) } -> [Id-Node] ; [] ),
    { parts(Node, Parts) }, foldl(nodes, Parts).

word_data(Nodes, Form, _{form:Form, morphemes:Morphemes, head:Head}, Place, Next) :-
    Next is Place + 1,
    findall([Lemma, Part]-Above,
            ( member(Node, Nodes), has(Node, at, Place), has(Node, word, Word), text(Word, Lemma),
              value(Node, pos, symbol, Part), has(Node, above, Governor), value(Governor, at, 0, Above) ),
            Found),
    pairs_keys_values(Found, Morphemes, Heads),
    (   member(Head, Heads), Head \== Place -> true ; Head = 0 ).

frame_data(Frame, Data) :-
    parts(Frame, Parts), maplist(frame_data, Parts, Inner),
    findall(Feature-Shown,
            ( member(Feature, [type, role, word, at, kind, tense, mood, operators, ending, gap, plural, count,
                               date, preposition]),
              has(Frame, Feature, Value), shown(Feature, Value, Shown) ),
            Pairs),
    dict_pairs(Own, _, [parts-Inner|Pairs]),
    (   sense(Frame, Sense), has(Own, word, Word)
    ->  sense_class(Sense, Class), set(Own, [citation=Word, class=Class], Data)
    ;   Data = Own
    ).

shown(Feature, Value, Value) :- memberchk(Feature, [at, operators, plural]), !.
shown(_, Value, Text) :- text(Value, Text).

selection_data(Node, _{word:Word, at:At, chosen:Chosen, class:Class, reason:Reason, senses:Senses}) :-
    has(Node, word, Lemma), text(Lemma, Word), value(Node, at, 0, At), has(Node, thai, Thai),
    thai_text(Thai, Chosen),
    sense(Node, Sense), sense_class(Sense, Class),
    ( sense_feature(Sense, guessed(How)) -> Why = guessed(How) ; has(Node, why, Why) ), text(Why, Reason),
    has(Node, senses, All),
    findall(_{thai:Texts, class:Kind}, ( member(sense(_, _, Thais, Kind, _), All),
                                         maplist(thai_text, Thais, Texts) ),
            Senses).

span_data(Nodes, span(_, _, word(Thai, Id, Kind)), _{thai:Text, word:Word, kind:Kind}) :-
    text(Thai, Text),
    (   member(Node, Nodes), has(Node, id, Id) -> has(Node, word, Lemma), text(Lemma, Word) ; Word = "" ).

round_data(Round, _{text:Text, change:Change, kept:Kept, cost:Cost, differences:Differences}) :-
    has(Round, candidate, Candidate), has(Candidate, text, Text), has(Round, kept, Kept),
    has(Round, change, Done), ( Done == none -> Change = null ; Change = Done ),
    has(Round, evaluation, Evaluation), has(Evaluation, cost, Cost), has(Evaluation, differences, Found),
    findall(_{kind:Kind, source:Source, target:Target},
            ( member(Difference, Found), has(Difference, kind, Name), text(Name, Kind),
              has(Difference, english, English), text(English, Source),
              has(Difference, thai, Thai), text(Thai, Target) ),
            Differences).

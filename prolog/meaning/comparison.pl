:- encoding(utf8).
:- module(comparison, [same_frame/2, meaning/2]).
/** <module> Whether two frames mean the same

Words, roles, operators, mood, speech level, the meanings of endings and relations, focus, counts,
dates and brackets all count. Places in the text, the order of parts, case and topic markers and
punctuation do not, nor does the choice among one word's senses.
*/
:- use_module('../lexicon', [full_form/2]).
:- use_module(features).
:- use_module(frames).
:- use_module(senses).

%!  same_frame(+Frame1, +Frame2) is semidet.
same_frame(Frame1, Frame2) :- meaning(Frame1, Meaning), meaning(Frame2, Other), Meaning == Other.

%!  meaning(+Frame, -Meaning) is det.
%   Meaning is meaning(Facts, Parts), both sorted: all that same_frame/2 compares.
meaning(Frame, meaning(Facts, Meanings)) :-
    findall(Fact, fact(Frame, Fact), Found), sort(Found, Facts),
    parts(Frame, Parts), maplist(meaning, Parts, Unsorted), msort(Unsorted, Meanings).

fact(Frame, Feature=Value) :-
    member(Feature,
           [type, role, operators, mood, speech_level, attitude, count, date, per, ordinal, plural,
            free_choice, relation]),
    has(Frame, Feature, Value), Value \== [].
fact(Frame, word=Word) :-
    sense(Frame, Sense), sense_key(Sense, Key), ( full_form(Key, Word) -> true ; Word = Key ).
fact(Frame, light_verb=Verb) :- sense_has(Frame, light_verb(Verb)), \+ memberchk(Verb, [하, 되]).
fact(Frame, ending=Ending) :- has(Frame, ending, Ending), Ending \= final(_, _).
fact(Frame, marker=Name) :-
    has(Frame, role, Role), memberchk(Role, [modifier, conjunct]),
    has(Frame, marker, Marker), memberchk(Marker, [modifier(Name), locative(Name), conjunction(Name)]),
    Name \== and.
fact(Frame, focus=Focus) :- holds(Frame, focus, Focus), Focus \== topic.
fact(Frame, hedge=Hedge) :- holds(Frame, hedges, Hedge).
fact(Frame, quoted=true) :- has(Frame, quoted).
fact(Frame, aside=Meaning) :- holds(Frame, asides, _-Aside), meaning(Aside, Meaning).

:- encoding(utf8).
:- module(verify_candidate, [candidate/4, frame_node/3]).
/** <module> An English candidate: the source's frame through transfer and generation, with repairs

A repair is Id-Features, which are set on that node of the frame before transfer, or wording(Choice, Nth),
which settles a choice that transfer left to English usage. With no repairs, the candidate is exactly what
`kemts translate` gives.
*/
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../english/generation').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../transfer').

%!  candidate(+Source, +Options, +Repairs, -Candidate) is semidet.
%   Candidate has its `text`, its `repairs`, the repaired `frame`, and all that was `generated`.
candidate(Source, Options, Repairs,
          candidate{text:Text, frame:Frame, repairs:Repairs, generated:generated(Text, Words, Decisions)}) :-
    foldl(repaired_frame, Repairs, Source, Frame),
    transfer(Frame, Options, Open), foldl(settled, Repairs, Open, Phrase),
    generate(Phrase, Text, Words, Decisions),
    !.

repaired_frame(wording(_, _), Frame, Frame).
repaired_frame(Id-Features, Frame0, Frame) :-
    (   has(Frame0, id, Id), \+ has(Frame0, type, gap) -> set(Frame0, Features, Frame)
    ;   has(Frame0, parts, Parts0)
    ->  maplist(repaired_frame(Id-Features), Parts0, Parts), set(Frame0, [parts=Parts], Frame)
    ;   Frame = Frame0
    ).

settled(_-_, Phrase, Phrase).
settled(wording(Choice, Nth), Open, Phrase) :- mapsubterms(chosen(Choice, Nth), Open, Phrase).

chosen(Choice, Nth, either(Own, Wordings), Phrase) :- Own == Choice, nth1(Nth, Wordings, _-Phrase).

%!  frame_node(+Frame, -Node, -Above) is nondet.
%   Node is a word anywhere in Frame, and Above is the frame that it is a part of.
frame_node(Frame, Node, Above) :-
    part(Frame, _, Part), \+ has(Part, type, gap),
    ( Node-Above = Part-Frame ; frame_node(Part, Node, Above) ).

:- encoding(utf8).
:- module(verify_candidate, [candidate/3, frame_node/2]).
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

%!  candidate(+Reading, +Repairs, -Candidate) is semidet.
%   Candidate has its `text`, its `reading` of the source (see reading.pl) and its `repairs`, the repaired
%   `frame`, and all that was `generated`.
candidate(Reading, Repairs,
          candidate{text:Text, reading:Reading, repairs:Repairs, frame:Frame,
                    generated:generated(Text, Words, Decisions)}) :-
    _{analysis:Analysis, options:Options} :< Reading, has(Analysis, frame, Source),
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

%!  frame_node(+Frame, -Node) is nondet.
%   Node is a word anywhere in Frame.
frame_node(Frame, Node) :- part(Frame, _, Part), subframe(Part, Node), \+ has(Node, type, gap).

:- encoding(utf8).
:- module(verify_misreadings, [misreadings/3]).
/** <module> Where a reader would take the candidate's own words in another way

The comparison is made for other people's translations, and allows them to be free. Ours follows its source
word by word, so more can be asked of it: each word should read back as what it is, under the word that it
belongs to, and with its modality.
*/
:- use_module('../meaning/correspondence').
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').

%!  misreadings(+Both, +Renderings, -Differences) is det.
%   Differences are like those of meaning/differences.pl, and the word to repair is first in their `source`.
misreadings(Both, Renderings, Differences) :-
    findall(difference{kind:Kind, severity:misreading, source:[Source|Sources], target:[Target|Targets]},
            (   member(Source-Target, Renderings),
                distinct(Kind, misread(Kind, Source, Target, Both, Renderings, Sources, Targets))
            ),
            Differences).

misread(part_of_speech, Source, Target, _, _, [], []) :-
    content_word(Source), has(Source, pos, Was), has(Target, pos, Is), \+ has(Source, role, collocate),
    (   Was-Is == verb-noun
    ;   Was-Is == noun-verb, has(Target, type, relation), \+ has(Target, attributive, true)
    ),
    \+ ( has(Target, text, Text), sub_string(Text, _, _, 0, "ing") ).
misread(attachment, Source, Target, Both, Renderings, [Head], [Taken]) :-
    \+ has(Source, role, aside), above(Both, source, Source, Head), rendered(Renderings, Head, Own),
    once(( ancestor(Both, target, Target, Taken), rendered(Renderings, Other, Taken),
           \+ within(Both, source, Other, Source) )),
    \+ same_word(Taken, Own), \+ within(Both, target, Own, Target),
    \+ belongs(Both, Source, Head, Other, Target, Taken).
misread(modality, Source, Target, Both, _, [], []) :-
    has(Source, type, relation), has(Target, type, relation), holds(Source, operators, Operator),
    said_by(Operator, Operators, Words),
    \+ ( sharing_auxiliaries(Both, Target, Verb), holds(Verb, operators, Own), memberchk(Own, Operators) ),
    \+ ( sharing_auxiliaries(Both, Target, Verb), has(Verb, word, Word), memberchk(Word, Words) ),
    has(Source, role, Role), Role \== main.

said_by(can, [can, could, may, might], [able, possible, allow, enable]).
said_by(must, [must, should, have_to], [need, have]).

% A verb, and the verbs over it whose auxiliaries it may share.
sharing_auxiliaries(_, Verb, Verb).
sharing_auxiliaries(Both, Verb, Over) :-
    has(Verb, role, Role), memberchk(Role, [link, object, complement]), above(Both, target, Verb, Head),
    sharing_auxiliaries(Both, Head, Over).

% Korean heads a list or a run of clauses with its last member, and English with its first. A phrase may
% hang on any word of its predicate.
belongs(Both, _, Head, Other, _, _) :- joined(Both, Head, Other).
belongs(Both, Source, _, Other, _, _) :- joined(Both, Source, Other).
belongs(Both, Source, Head, Other, _, _) :-
    above(Both, source, Other, Over), same_word(Over, Head), has(Other, role, Role),
    (   memberchk(Role, [collocate, idiom, complement, count])
    ;   Role == compound, has(Head, type, referent)
    ;   has(Source, role, subject), has(Other, type, relation)
    ).
belongs(Both, Source, Head, Other, _, _) :-
    has(Source, role, Role), memberchk(Role, [compound, determiner]), within(Both, source, Head, Other),
    has(Head, role, compound).
belongs(_, Source, _, _, _, _) :-
    has(Source, role, Role), memberchk(Role, [theme, sentence, collocate, idiom]).

joined(Both, One, Other) :-
    last_member(Both, One, Last), last_member(Both, Other, Same), same_word(Last, Same).

last_member(Both, Word, Last) :-
    (   ( has(Word, role, conjunct) ; has(Word, coordinate) ), above(Both, source, Word, Next)
    ->  last_member(Both, Next, Last)
    ;   Last = Word
    ).

rendered(Renderings, Source, Target) :-
    member(One-Other, Renderings),
    ( nonvar(Source) -> same_word(One, Source), Target = Other ; same_word(Other, Target), Source = One ),
    !.

same_word(One, Other) :- has(One, id, Id), has(Other, id, Id).

above(Both, Side, Word, Head) :- has(Word, head, Id), word_at(Both, Side, Id, Head).

ancestor(Both, Side, Word, Over) :-
    above(Both, Side, Word, Head), ( Over = Head ; ancestor(Both, Side, Head, Over) ).

within(Both, Side, Word, Top) :- ( Over = Word ; ancestor(Both, Side, Word, Over) ), same_word(Over, Top), !.

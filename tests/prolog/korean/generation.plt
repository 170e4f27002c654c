:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/kemts').
:- use_module('../../../prolog/korean/generation').
:- use_module('../../../prolog/korean/generation/forms').
:- use_module('../../../prolog/korean/generation/markers').
:- use_module('../../../prolog/korean/generation/predicates').
:- use_module('../../../prolog/korean/generation/spelling').
:- use_module('../../../prolog/lexicon', [plain_form/4]).
:- use_module('../../../prolog/meaning/comparison').

:- begin_tests(korean_generation).

frame(Text, Frame) :- once(kemts:analysed(Text, [to(ko)], [], _, Analysis)), get_dict(frame, Analysis, Frame).

said(Text, Said) :- translate_sentence(Text, [to(ko), strict(true)], [], _, Result), _{translation:Said, warnings:[]} :< Result.

reworded("어려운 문제를 우리가 풀었다.", "우리가 어려운 문제를 풀었다.").
reworded("난 그걸 몰랐어", "나는 그것을 몰랐어").
reworded("책을 친구한테 학교에서 어제 그가 주었다.", "그가 어제 학교에서 친구에게 책을 줬다.").
reworded("빨리 나는 빵 먹었어요.", "나는 빵을 빨리 먹었어요.").
reworded("이거 안 비싸요.", "이것이 비싸지 않아요.").
reworded("나는 못 갔다.", "나는 갈 수 없었다.").
reworded("형이 두 명 있다.", "형 두 명이 있다.").
reworded("비가 온다고 그는 말했다.", "그는 비가 온다고 말했다.").
reworded("그는 3억5천만 원을 벌었다.", "그는 3억 5000만 원을 벌었다.").

kept("그는 학생이 아닙니다.").
kept("책상 위에 책이 있습니까?").
kept("문을 열지 마세요.").
kept("움직이지 마!").
kept("같이 가자.").
kept("비가 오네요.").
kept("나는 돈이 없다.").
kept("그는 음악을 들었다.").
kept("그는 사진을 찍었다.").
kept("그 건물은 파괴되었다.").
kept("그는 나에게 책을 읽으라고 말했다.").
kept("그는 “비가 옵니다”라고 말했다.").
kept("그는 《바다》를 읽었다.").
kept("스펜서(Spencer)는 책(소설)을 샀다.").
kept("회의는 2020년 3월 2일에 열렸다.").
kept("학생 스무 명이 사과 하나를 샀다.").
kept("내가 산 책은 역사에 대한 것이다.").
kept("비가 오면 나는 집에 있을 것이다.").
kept("그는 경제적으로 어렵다.").

test(reworded, [forall(reworded(Text, Wanted)), Said == Wanted]) :- said(Text, Said).

test(kept, [forall(kept(Text)), Said == Text]) :- said(Text, Said).

test(same_frame, forall(reworded(Text, Said))) :- frame(Text, Frame), frame(Said, Again), same_frame(Frame, Again).

test(a_changed_frame_changes_the_sentence, Said == "우리가 문제를 풀고 싶지 않았습니다.") :-
    frame("우리가 문제를 풀었다.", Frame), get_dict(parts, Frame, [Clause]),
    put_dict([operators=[want, not, past], speech_level=formal], Clause, Changed),
    put_dict(parts, Frame, [Changed], Utterance),
    paraphrase(Utterance, Said).

items(auxiliary, Operators, _) --> !,
    [stem(먹, [])], auxiliaries(Operators, [], stem(verb), Host), ending(final(statement, written), [], [plain], Host).
items(focus, Meaning, _) --> !, [책/'NNG'], { form(focus, Meaning, [], Pattern) }, morphemes(Pattern, focus, closed, _).
items(Kind, [Name], Operators) -->
    { Meaning =.. [Kind, Name] },
    (   { memberchk(Kind, [case, relation, modifier, locative, conjunction]) }
    ->  [책/'NNG'], marker(Meaning, _{}, [])
    ;   [stem(먹, [])], ending(Meaning, Operators, [], stem(verb))
    ).

% A lone letter is an ending that found no stem.
well_spelled(Kind, Meaning, Operators) :-
    phrase(items(Kind, Meaning, Operators), Items), Items = [_, _|_],
    spelled(Items, Text), string_codes(Text, Codes),
    forall(member(Code, Codes), ( Code == 0'\s ; between(0xAC00, 0xD7A3, Code) )).

test(every_meaning_in_the_tables_can_be_said, Unsaid == []) :-
    setof(Kind-Meaning-Operators, Pattern^table_form(Kind, Meaning, Operators, Pattern), Rows),
    length(Rows, Count), assertion(Count > 200),
    exclude([K-M-O]>>well_spelled(K, M, O), Rows, Unsaid).

test(every_plain_form_has_a_meaning_in_the_tables, Stale == []) :-
    findall(Kind-Name,
            ( plain_form(Kind, Name, _, _), Name \== passive, atomic_list_concat(Meaning, ' ', Name),
              \+ table_form(Kind, Meaning, _, _), \+ ( Kind == relation, table_form(locative, Meaning, _, _) ) ),
            Stale).

:- end_tests(korean_generation).

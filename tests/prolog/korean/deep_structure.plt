:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/korean/analysis').
:- use_module('../../../prolog/meaning/frames').

:- begin_tests(deep_structure).

% The frame of Word in Text.
frame_of(Text, Word, Frame) :-
    analyse(Text, [], [], _, Analysis), get_dict(frame, Analysis, Utterance),
    once(( within(Utterance, Frame), get_dict(word, Frame, Word), \+ get_dict(type, Frame, gap) )).

within(Frame, Frame).
within(Frame, Inner) :- part(Frame, _, Part), within(Part, Inner).

feature(Text, Word, Feature, Value) :- frame_of(Text, Word, Frame), get_dict(Feature, Frame, Value).

test(roles, [forall(member(Text-Word-Wanted,
    [ "그는 칼로 빵을 잘랐다."-칼-instrument, "그는 버스로 왔다."-버스-means, "그는 서울로 갔다."-서울-goal,
      "그는 월요일에 왔다."-월요일-time, "그는 학교에서 왔다."-학교-source,
      "그는 학교에서 공부했다."-학교-location, "쥐가 고양이에게 먹혔다."-고양이-agent,
      "이 책은 내가 샀다."-책-object, "코끼리는 코가 길다."-코끼리-theme
    ])), Role == Wanted]) :-
    feature(Text, Word, role, Role).

test(gaps, [forall(member(Text-Word-Wanted,
    [ "빵을 먹은 아이가 웃었다."-먹-subject, "아이가 먹은 빵은 크다."-먹-object,
      "그가 태어난 마을은 작다."-태어나-location, "그가 떠난 날은 추웠다."-떠나-time,
      "코가 긴 동물이 왔다."-길-possessor
    ])), Gap == Wanted]) :-
    feature(Text, Word, gap, Gap).

test(a_content_clause_has_no_gap, fail) :- feature("그가 떠났다는 사실은 슬프다.", 떠나, gap, _).

test(the_verb_chooses_its_objects_sense, [forall(member(Text-Class, ["배를 먹었다."-food, "배를 운전했다."-ship]))]) :-
    frame_of(Text, 배, Frame), class_of(Frame, Class).

test(tense_is_carried_back, Tense == past) :- feature("그는 밥을 먹고 잤다.", 먹, tense, Tense).

test(a_subject_is_carried_on, Word == 그) :-
    feature("그는 책을 사고 집에 갔다.", 가, understood, Subject), get_dict(word, Subject, Word).

test(moods, [forall(member(Text-Wanted,
    [ "밥을 먹어."-command, "밥을 먹어?"-question, "밥을 먹자."-proposal, "나는 밥을 먹어."-statement,
      "밥을 먹지 마세요."-command
    ])), Mood == Wanted]) :-
    feature(Text, 먹, mood, Mood).

:- end_tests(deep_structure).

:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/kemts').
:- use_module('../../../prolog/meaning/comparison').

:- begin_tests(comparison).

same(Text1, Text2) :- frame(Text1, Frame1), frame(Text2, Frame2), same_frame(Frame1, Frame2).

frame(Text, Frame) :- once(kemts:analysed(Text, [to(ko)], [], _, Analysis)), get_dict(frame, Analysis, Frame).

test(same, forall(member(One-Other,
    [ "문제를 우리가 풀었다."-"우리가 문제를 풀었다.",
      "나는 밥 먹었어."-"내가 밥을 먹었어.",
      "그는 안 왔다."-"그는 오지 않았다.",
      "이거 좋아."-"이것이 좋아.",
      "친구한테 책을 주었다."-"친구에게 책을 줬다.",
      "학생 세 명이 왔다."-"3명의 학생이 왔다."
    ]))) :-
    same(One, Other).

test(different, forall(member(One-Other,
    [ "개가 고양이를 물었다."-"고양이가 개를 물었다.",
      "그는 책을 샀다."-"그는 빵을 샀다.",
      "그는 왔다."-"그는 오지 않았다.",
      "그는 왔다."-"그는 온다.",
      "그는 왔다."-"그는 왔습니다.",
      "비가 와요."-"비가 와요?",
      "그도 왔다."-"그만 왔다.",
      "학생 세 명이 왔다."-"학생 네 명이 왔다.",
      "3월 2일에 왔다."-"3월 3일에 왔다.",
      "비가 오면 간다."-"비가 와서 간다.",
      "사과와 배를 샀다."-"사과나 배를 샀다.",
      "책(소설)을 샀다."-"책(사전)을 샀다."
    ]))) :-
    frame(One, Frame1), frame(Other, Frame2), \+ same_frame(Frame1, Frame2).

:- end_tests(comparison).

from rest_framework.pagination import LimitOffsetPagination, PageNumberPagination

# No size here divides an admin screen's page of 20, so the two kinds of page never line up.


class SmallPages(PageNumberPagination):
    page_size = 7


class LargePages(PageNumberPagination):
    page_size = 30


class SizedPages(PageNumberPagination):
    page_size = 7
    page_size_query_param = "page_size"
    max_page_size = 15


class LimitedOffsets(LimitOffsetPagination):
    default_limit = 7
    max_limit = 15

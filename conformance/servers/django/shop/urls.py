from django.conf import settings
from django.conf.urls.static import static
from django.urls import include, path
from rest_framework.permissions import IsAuthenticated
from rest_framework.routers import DefaultRouter

from .pagination import LargePages, LimitedOffsets, SizedPages, SmallPages
from .views import CustomerViewSet, ManualViewSet, OrderViewSet

# Each stands for a project with other REST_FRAMEWORK settings, and serves the same tables under its own prefix.
CONFIGURATIONS = {
    "small-pages": {"pagination_class": SmallPages},
    "large-pages": {"pagination_class": LargePages},
    "sized-pages": {"pagination_class": SizedPages},
    "offsets": {"pagination_class": LimitedOffsets},
    "unpaged": {"pagination_class": None},
    "no-backends": {"pagination_class": SmallPages, "filter_backends": []},
    "exact-only": {"pagination_class": SmallPages, "filterset_fields": ["name"]},
    "signed-in": {"pagination_class": SmallPages, "permission_classes": [IsAuthenticated]},
}

router = DefaultRouter()
router.register("manuals", ManualViewSet)
for prefix, attributes in CONFIGURATIONS.items():
    for name, viewset in {"customers": CustomerViewSet, "orders": OrderViewSet}.items():
        configured = type(viewset.__name__, (viewset,), attributes)
        router.register(f"{prefix}/{name}", configured, basename=f"{prefix}-{name}")

urlpatterns = [
    path("api/", include(router.urls)),
    path("api-auth/", include("rest_framework.urls")),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]

from rest_framework import viewsets

from .models import Customer, Manual, Order
from .serializers import CustomerSerializer, ManualSerializer, OrderSerializer

RANGE = ["exact", "gte", "lte"]


class CustomerViewSet(viewsets.ModelViewSet):
    queryset = Customer.objects.order_by("id")
    serializer_class = CustomerSerializer
    search_fields = ["name"]
    filterset_fields = {"id": ["in"]}


class OrderViewSet(viewsets.ModelViewSet):
    queryset = Order.objects.select_related("address").prefetch_related("lines").order_by("id")
    serializer_class = OrderSerializer
    search_fields = ["name", "note"]
    filterset_fields = {
        "id": ["in"],
        "name": ["exact", "icontains"],
        "status": ["exact", "in"],
        "paid": ["exact"],
        "quantity": RANGE,
        "price": RANGE,
        "due": RANGE,
        "placed_at": RANGE,
        "note": ["icontains"],
        "customer": ["exact"],
    }


class ManualViewSet(viewsets.ModelViewSet):
    queryset = Manual.objects.order_by("id")
    serializer_class = ManualSerializer

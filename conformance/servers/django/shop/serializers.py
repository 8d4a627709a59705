from django.db import transaction
from rest_framework import serializers

from .models import Address, Customer, Line, Manual, Order


class CustomerSerializer(serializers.ModelSerializer):
    class Meta:
        model = Customer
        fields = "__all__"


class AddressSerializer(serializers.ModelSerializer):
    class Meta:
        model = Address
        fields = ["street", "city"]


class LineSerializer(serializers.ModelSerializer):
    class Meta:
        model = Line
        fields = ["product", "units", "lot"]


class OrderSerializer(serializers.ModelSerializer):
    address = AddressSerializer()
    lines = LineSerializer(many=True)

    class Meta:
        model = Order
        fields = "__all__"

    @transaction.atomic
    def create(self, validated_data):
        address = validated_data.pop("address")
        lines = validated_data.pop("lines")
        order = super().create(validated_data)
        Address.objects.create(order=order, **address)
        Line.objects.bulk_create(Line(order=order, **line) for line in lines)
        return order

    @transaction.atomic
    def update(self, order, validated_data):
        if "address" in validated_data:
            order.address.delete()
            Address.objects.create(order=order, **validated_data.pop("address"))
        if "lines" in validated_data:
            order.lines.all().delete()
            Line.objects.bulk_create(Line(order=order, **line) for line in validated_data.pop("lines"))
        return super().update(order, validated_data)


class SizeSerializer(serializers.Serializer):
    pages = serializers.IntegerField()


class ManualSerializer(serializers.ModelSerializer):
    tags = serializers.ListField(child=serializers.CharField(), required=False)
    size = SizeSerializer(required=False)
    chapters = SizeSerializer(many=True, required=False)

    def create(self, validated_data):
        return self.update(Manual(), validated_data)

    def update(self, manual, validated_data):
        readers = validated_data.pop("readers", None)
        for name, value in validated_data.items():
            setattr(manual, name, value)
        manual.save()
        if readers is not None:
            manual.readers.set(readers)
        return manual

    class Meta:
        model = Manual
        fields = "__all__"

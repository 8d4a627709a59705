from django.core.validators import MaxValueValidator
from django.db import models


class Customer(models.Model):
    name = models.CharField(max_length=100)


class Order(models.Model):
    Status = models.TextChoices("Status", "new packed shipped")

    name = models.CharField(max_length=100)
    status = models.CharField(max_length=10, choices=Status.choices)
    paid = models.BooleanField(default=False)
    quantity = models.IntegerField(validators=[MaxValueValidator(1000)])
    price = models.DecimalField(max_digits=10, decimal_places=2)
    due = models.DateField()
    placed_at = models.DateTimeField()
    note = models.TextField(null=True, blank=True)
    customer = models.ForeignKey(Customer, on_delete=models.PROTECT)
    labels = models.JSONField(default=dict, blank=True)


class Address(models.Model):
    order = models.OneToOneField(Order, related_name="address", on_delete=models.CASCADE)
    street = models.CharField(max_length=100)
    city = models.CharField(max_length=100)


class Line(models.Model):
    order = models.ForeignKey(Order, related_name="lines", on_delete=models.CASCADE)
    product = models.CharField(max_length=100)
    units = models.IntegerField(validators=[MaxValueValidator(1000)])
    lot = models.CharField(max_length=20, blank=True)

    class Meta:
        ordering = ["id"]


class Manual(models.Model):
    title = models.CharField(max_length=100)
    published = models.BooleanField(default=False)
    file = models.FileField(upload_to="manuals")
    readers = models.ManyToManyField(Customer, blank=True)
    tags = models.JSONField(default=list)
    size = models.JSONField(null=True)
    chapters = models.JSONField(default=list)
    sizes = models.JSONField(default=list, blank=True)
    note = models.TextField(null=True, blank=True)

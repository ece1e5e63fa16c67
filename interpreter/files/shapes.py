"""What the schemas of a spec's sections are built from."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

# The reader leaves every scalar as text, while an editor sees numbers and flags.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Names = str | list[str]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Source(Strict):
    at: Scalar = Field(description="The article or paragraph")
    act: str | None = Field(None, description="A key of 'acts'")
    confirmed: Literal["text", "secondary", "recalled", "convention"]
    via: str | None = Field(None, description="Where it was read")
    unread: str | None = Field(None, description="Why the act itself could not be read")

import Type from 'typebox';
import { defineContracts, Id, Page, pageQuery, Shape } from './kit.ts';
import { ProductSummary } from './products.ts';

export const favouritesContracts = defineContracts('Favourites', {
  'GET /favourites': {
    id: 'listFavourites',
    summary: "List one's favourite products, the latest first",
    query: Shape(pageQuery),
    response: Page(ProductSummary),
  },
  'GET /favourites/ids': {
    id: 'listFavouriteIds',
    summary: "List the ids of all of one's favourite products",
    response: Shape({ productIds: Type.Array(Id) }),
  },
  'PUT /favourites/{productId}': {
    id: 'addFavourite',
    summary: 'Make a product a favourite',
    errors: ['NO_ROOM_FOR_MORE'],
  },
  'DELETE /favourites/{productId}': { id: 'removeFavourite', summary: 'Take a product off the favourites' },
});
